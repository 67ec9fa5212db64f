#include "strip.h"

namespace pixels {
namespace {

constexpr Micros PICTURE_US = 10'000;
/// An unchanged picture is sent again this often, to correct a pixel that misread a frame.
constexpr Micros REFRESH_US = 1'500'000;
/// After a command the limiter doesn't hold its peak during the transition, for at most this long.
constexpr Micros LONGEST_FOLLOW_US = 2'000'000;
/// The datasheet doesn't say when a new gain takes hold, so until then the highest is budgeted for.
constexpr Micros GAIN_SETTLE_US = 150'000;
/// A picture that is made this near to a tick of the shared clock shows that tick's moment.
constexpr int32_t EARLIEST_US = -1000, LATEST_US = 2000;
constexpr uint32_t SEED_STEP = 0x9E3779B9;

}  // namespace

Strip::Strip(const StripHardware &hardware, Output *output, uint32_t seed, LightPools &pools)
    : hardware_(hardware),
      settings_(hardware.rated),
      seed_(seed),
      painting_(hardware.fitted_pixels),
      pools_(pools),
      picture_(hardware.fitted_pixels),
      sender_(hardware.fitted_pixels > 0 ? output : nullptr,
              packed_bytes(hardware.max_pixel_bytes, hardware.fitted_pixels + 1)),
      powered_(!hardware.switched_supply) {
  if (hardware.has_stream) stream_.pixels.resize(hardware.fitted_pixels);
  if (hardware.has_stock_light) stock_light_.pixels.resize(hardware.fitted_pixels);
  add_zone();
  configure(hardware.rated, 0);
  // The strip may have kept its power while the board restarted, and still be lit beyond the present length.
  sender_.darken(format_.pixel_bytes() * hardware.max_pixels);
}

void Strip::configure(const Settings &settings, Micros now) {
  if (gain_in_use(settings) != gain_in_use(settings_) || settings.framing != settings_.framing) {
    gain_settled_ = now + GAIN_SETTLE_US;
  }
  if (settings.chip != settings_.chip) test_pattern_ = {};
  settings_ = settings;
  const int sent = std::clamp<int>(hardware_.fitted_pixels - settings.skip, 0, settings.pixels);
  sent_ = settings.reverse ? Range{settings.pixels - sent, settings.pixels} : Range{0, sent};
  // If the YAML is right that this is an 8-bit chip, it would show each low byte as a channel of its own, and draw
  // far more than was budgeted.
  const bool limited = hardware_.board_limited || settings.max_current_ma != 0;
  const bool confirmed = !settings.chip->gain_ua.empty() && settings.framing != Framing::UNCONFIRMED;
  frame_format_ = format_ = Format::of(settings, limited && hardware_.rated.chip->bits == 8 && !confirmed);
  const Settings own{.chip = settings.chip};
  const Settings &real = confirmed && settings.chip != hardware_.rated.chip ? own : hardware_.rated;
  const size_t real_bytes = real.chip->bits / 8 * color_order(real).size();
  other_pixel_bytes_ = limited && real_bytes != format_.pixel_bytes() ? static_cast<int>(real_bytes) : 0;
  correction_.configure(settings, format_);
  // The frames' memory is sized for 16 bits a channel, so an 8-bit strip has room there for its painted whites.
  const size_t frame_bytes = packed_bytes(format_.pixel_bytes(), hardware_.fitted_pixels + 1u);
  sender_.set_spare(format_.channels == 4 ? hardware_.fitted_pixels : 0, frame_bytes);
  painting_.keep_whites_in(sender_.spare());
  expected_ = CurrentModel::expected(settings, hardware_.rated, hardware_.rated_channel_ua);
  earlier_stray_ua_ = std::max(earlier_stray_ua_, worst_.stray_ua);
  frames_at_configure_ = sender_.frames();
  worst_ = CurrentModel::worst(settings, hardware_.rated, hardware_.rated_channel_ua);
  lights_[0].range = stock_light_.range = stream_.range = {0, settings.pixels};
  for (LightLayer &layer : lights_) layer.correction_changed(correction_);
  hold_from_ = now + PICTURE_US;
  touch();
}

void Strip::add_zone() { lights_.emplace_back(seed_ += SEED_STEP, painting_, pools_); }

void Strip::remove_zone(size_t light) {
  lights_.erase(light);
  touch();
}

void Strip::place_zone(size_t light, Range range, Layout layout) {
  LightLayer &layer = lights_[light];
  if (layer.shows_painting() && (layout == Layout::REVERSED) != (layer.layout == Layout::REVERSED)) {
    painting_.reverse(range.first, range.end);
  }
  layer.range = range;
  layer.layout = layout;
  touch();
}

Staging &Strip::staging(size_t light) {
  std::unique_ptr<Staging> &staging = lights_[light].staging;
  if (!staging) staging = std::make_unique<Staging>();
  return *staging;
}

bool Strip::set_shape(size_t light, const Shape *Staging::*which, const Shape *shape) {
  const Staging *const present = lights_[light].staging.get();
  if (shape == (present != nullptr ? present->*which : nullptr)) return false;
  if (!pools_.track) pools_.track = std::make_unique<DrawnTrack>();
  staging(light).*which = shape;
  touch();
  return true;
}

void Strip::show(size_t light, const LightTarget &target, TimeSpan span, ShowOptions options) {
  lights_[light].show(target, span, options, correction_);
  hold_from_ = std::min(span.end, span.start + LONGEST_FOLLOW_US) + 5 * PICTURE_US;
  touch();
}

void Strip::forget(const Effect *effect) {
  redraw(effect);
  for (LightLayer &layer : lights_) layer.forget(effect);
}

void Strip::redraw(const Effect *effect) {
  for (const LightLayer &layer : lights_) stale_ |= layer.draws(effect);
}

void Strip::set_painted(size_t light, int index, Rgbw8 paint) {
  const LightLayer &layer = lights_[light];
  painting_.set(layer.pixel_of(index), paint);
  if (layer.layout == Layout::MIRRORED) painting_.set(layer.range.end - 1 - index, paint);
}

bool Strip::notify(const Notification &notification) {
  touch();
  return notifications_.add(notification);
}

void Strip::show_test_pattern(const TestPattern &test_pattern) {
  test_pattern_ = test_pattern;
  frame_format_ = format_;
  touch();
}

bool Strip::wants_power() const {
  if (!sender_.works()) return false;
  const bool lit = std::any_of(lights_.begin(), lights_.end(), [](const LightLayer &layer) { return layer.lit(); });
  if (lit || stock_light_.lit() || stream_.lit() || !notifications_.empty() || !texts_.empty() ||
      test_pattern_.kind != TestPatternKind::NONE)
    return true;
  return powered_ && (stale_ || unsent_ || !sender_.idle());
}

void Strip::set_powered(bool powered, Micros now) {
  if (powered == powered_) return;
  powered_ = powered;
  meter(now, 0);
  touch();
}

[[gnu::noinline]] const Layer **Strip::add_texts(const Layer **place, bool timed, Micros now, Activity &activity) {
  for (TextLayer &text : texts_) {
    if ((text.until != NEVER) != timed || !text.advance(now, pools_.clock.effect_time(now), correction_)) continue;
    *place++ = &text;
    activity.changing |= text.changes(now);
    activity.animated |= text.scrolls();
  }
  return place;
}

Strip::Activity Strip::compose_layers(Micros now) {
  std::array<const Layer *, MAX_LAYERS> layers;
  const Layer **next = layers.data();
  Activity activity;
  bool in_step = notifications_.any_in_step();
  for (LightLayer &layer : lights_) {
    if (layer.advance(now, correction_) && layer.range.length() > 0) {
      *next++ = &layer;
      if (Walk *const walk = layer.walk()) {
        walk->advance(now, correction_);
        next[-1] = walk;
        activity.changing = true;
      }
    }
    const bool moves = layer.effect_moves();
    in_step |= moves && layer.in_step();
    activity.animated |= moves;
    activity.changing |= moves || layer.fading(now);
  }
  if (!texts_.empty()) next = add_texts(next, false, now, activity);
  const auto add_external = [&](ExternalLayer &external) {
    const bool showing = external.advance(now, correction_);
    if (showing && external.beneath == 0) activity = {};  // Nothing under it can be seen.
    if (showing) *next++ = &external;
    activity.changing |= external.fading(now);
  };
  if (!stock_light_.pixels.empty()) add_external(stock_light_);
  if (!stream_.pixels.empty()) add_external(stream_);
  activity.animated |= stream_.lit();
  if (!texts_.empty()) next = add_texts(next, true, now, activity);
  Micros effect_time = pools_.clock.effect_time(now);
  if (in_step) {
    // Lights that are in step make their pictures at the same ticks, so that they change together.
    const Micros past_tick = (effect_time + pools_.clock.offset() - EARLIEST_US) % PICTURE_US + EARLIEST_US;
    if (past_tick <= LATEST_US) effect_time -= past_tick;
    activity.until_next_us = PICTURE_US - past_tick;
  }
  for (const Notification &notification : notifications_.empty()
                                              ? std::span<const Notification>()
                                              : notifications_.advance(now, effect_time, correction_)) {
    *next++ = &notification;
    activity.changing = true;
    activity.animated = false;
    hold_from_ = std::max(hold_from_, now + 5 * PICTURE_US);
  }
  pools_.draw_states.begin(now, effect_time);
  compose({layers.data(), next}, correction_, sent_, picture_.data());
  const int skip = std::min(settings_.skip, hardware_.fitted_pixels);
  placement_ = {skip, sent_.length(), skip + sent_.length(), settings_.reverse};
  return activity;
}

void Strip::draw_test_pattern(Micros now) {
  Settings fitted = settings_;
  fitted.skip = std::min(settings_.skip, hardware_.fitted_pixels);
  fitted.pixels = static_cast<uint16_t>(sent_.length());
  TestPattern test_pattern = test_pattern_;
  if (test_pattern.kind == TestPatternKind::RANGE)
    test_pattern.range = {std::max(test_pattern.range.first - sent_.first, 0), test_pattern.range.end - sent_.first};
  placement_ = test_pattern.paint(fitted, now, frame_format_, picture_);
  if (frame_format_.gain != format_.gain) gain_settled_ = now + GAIN_SETTLE_US;
}

void Strip::make_picture(Micros now) {
  if (earlier_stray_ua_ != 0 && sender_.frames() - frames_at_configure_ > (sender_.idle() ? 0 : MAX_PENDING)) {
    earlier_stray_ua_ = 0;
  }
  if (!stale_ && now < next_picture_) return;
  if (test_pattern_.kind != TestPatternKind::NONE) {
    frame_format_ = format_;
    if (!test_pattern_.time.running(now)) test_pattern_.kind = TestPatternKind::NONE;
  }
  Activity activity{.changing = true};
  if (test_pattern_.kind == TestPatternKind::NONE) {
    activity = compose_layers(now);
  } else {
    draw_test_pattern(now);
  }
  // The other test patterns find out what the strip is, and count along the wire.
  if (!settings_.gaps.empty() &&
      (test_pattern_.kind == TestPatternKind::NONE || test_pattern_.kind == TestPatternKind::RANGE)) {
    settings_.gaps.darken(std::span(picture_).first(static_cast<size_t>(sent_.length())), sent_.first);
  }

  CurrentModel budgeted = worst_;
  if (now < gain_settled_ || test_pattern_.needs_gain_word()) {
    Settings unsure = settings_;
    unsure.framing = Framing::UNCONFIRMED;
    budgeted = CurrentModel::worst(unsure, hardware_.rated, hardware_.rated_channel_ua);
    activity.changing = true;
  }
  sums_ = ChannelSums::of(picture_.data(), placement_.count, budgeted.in_series || expected_.in_series);
  limiter_.update(budgeted.draw_ua(sums_, format_.peak()),
                  format_.wide ? 0 : budgeted.step_ua(placement_.count, format_.channels), budgeted.in_series,
                  activity.animated && now >= hold_from_, now);

  // Count from when this picture was due, unless that is long past, so that late wake-ups don't lower the rate.
  const bool on_time = !stale_ && now < next_picture_ + PICTURE_US;
  next_picture_ = activity.changing ? (on_time ? next_picture_ : now) + PICTURE_US : NEVER;
  if (activity.changing && activity.until_next_us > 0) next_picture_ = now + activity.until_next_us;
  stale_ = false;
  unsent_ = true;
}

Micros Strip::send(Micros now, uint64_t allowed_ua) {
  const FrameLimit frame_limit = limiter_.frame_limit(allowed_ua);
  if (unsent_ || sender_.needs_more_frames() || frame_limit != frame_limit_ || now >= next_refresh_) {
    Placement placement = placement_;
    Format format = frame_format_;
    FrameLimit applied = frame_limit;
    if (test_pattern_.needs_exact_bits()) {
      placement.count = static_cast<int>(static_cast<uint32_t>(placement.count) * frame_limit.scale / UNITY);
      // A chip that takes no header shows the header itself.
      if (placement.count == 0) format = format_;
      applied = {};
    }
    if (other_pixel_bytes_ != 0) {
      // End the frame on a whole pixel of the other size too. A chip that gets only some of its bits keeps its old
      // colour, whose current is not in the budget.
      const int sent = static_cast<int>(format.pixel_bytes()), real = other_pixel_bytes_;
      placement.total = ((placement.total * sent + real - 1) / real * real + sent - 1) / sent;
    }
    const auto result = sender_.send(picture_.data(), placement, format, settings_.chip->timing, applied,
                                     limiter_.bound_ua(frame_limit));
    if (result != Sender::Result::SENT) return result == Sender::Result::WAIT ? NEVER : now + PICTURE_US;
    painting_.keep_whites_in(sender_.spare());
    unsent_ = false;
    frame_limit_ = frame_limit;
    next_refresh_ = now + REFRESH_US;
    meter(now, expected_.draw_ua(sums_, format_.peak()) * frame_limit.scale / UNITY);
  }
  if (!sender_.has_room()) return NEVER;
  return sender_.needs_more_frames() ? now : std::min(next_picture_, next_refresh_);
}

uint64_t Strip::own_limit_ua() const {
  if (settings_.max_current_ma == 0) return UNLIMITED_UA;
  const uint64_t limit_ua = uint64_t{settings_.max_current_ma} * 1000;
  return after_unseen_pixels(limit_ua > reserved_ua() ? limit_ua - reserved_ua() : 0);
}

uint64_t Strip::after_unseen_pixels(uint64_t budget_ua) const {
  if (test_pattern_.kind == TestPatternKind::NONE) return budget_ua;
  const auto known =
      static_cast<uint32_t>(std::max(settings_.skip + settings_.pixels, hardware_.rated.skip + hardware_.rated.pixels));
  const uint64_t unseen_ua = worst_.idle_ua / known * (hardware_.max_pixels - known);
  // If their idle current alone is over the limit, the strip can't be that long. Leave enough to see the test pattern.
  return budget_ua > unseen_ua ? budget_ua - unseen_ua : std::min<uint64_t>(budget_ua, worst_.channel_ua);
}

void Strip::meter(Micros now, uint64_t draw_ua) {
  reading(now);
  power_mw_ =
      powered_ ? static_cast<uint32_t>((expected_.idle_ua + draw_ua) * settings_.chip->voltage_mv / 1000000) : 0;
}

PowerReading Strip::reading(Micros now) {
  const Micros whole_ms = std::max<Micros>(now - metered_at_, 0) / 1000;
  energy_uj_ += static_cast<uint64_t>(whole_ms) * power_mw_;
  metered_at_ += whole_ms * 1000;
  return {power_mw_, energy_uj_, sender_.frames(), powered_ && frame_limit_.scale < UNITY};
}

void Strip::preview(Range range, std::span<Rgb8> out) const {
  const auto length = static_cast<size_t>(range.length());
  for (size_t i = 0; i < out.size(); i++) {
    const size_t first = i * length / out.size(), end = std::max(first + 1, (i + 1) * length / out.size());
    uint32_t r = 0, g = 0, b = 0, w = 0;
    const int stop = std::min(range.first + static_cast<int>(end), sent_.end);
    for (int at = std::max(range.first + static_cast<int>(first), sent_.first); at < stop; at++) {
      const Rgbw &pixel = picture_[static_cast<size_t>(at - sent_.first)];
      r += pixel.r, g += pixel.g, b += pixel.b, w += pixel.w;
    }
    const auto mean = [&](uint32_t sum) {
      return static_cast<uint16_t>(static_cast<uint32_t>(sum / (end - first)) * frame_limit_.scale >> 16);
    };
    out[i] = correction_.screen_color({mean(r), mean(g), mean(b), mean(w)});
  }
}

}  // namespace pixels
