#include "current.h"

#include <algorithm>

#include "fade.h"

namespace pixels {
namespace {

constexpr Micros HOLD_US = 6'000'000;
constexpr Micros RELEASE_US = 8'000'000;

CurrentModel model_of(const Chip &chip, const Settings &rated, uint32_t rated_channel_ua) {
  CurrentModel model{chip.channel_ua, chip.white_ua ? chip.white_ua : chip.channel_ua, chip.channels_in_series,
                     chip.idle_ua};
  if (&chip == rated.chip && rated_channel_ua != 0) {
    model.white_ua = static_cast<uint32_t>(uint64_t{model.white_ua} * rated_channel_ua / model.channel_ua);
    model.channel_ua = rated_channel_ua;
  }
  return model;
}

void apply_gain(CurrentModel &model, const Settings &settings) {
  const Chip &chip = *settings.chip;
  if (chip.gain_ua.empty()) return;
  const uint64_t ua = chip.gain_ua[settings.framing == Framing::NONE ? chip.default_gain : gain_in_use(settings)];
  model.white_ua = model.channel_ua = static_cast<uint32_t>(model.channel_ua * ua / chip.channel_ua);
}

}  // namespace

ChannelSums ChannelSums::of(const Rgbw *light, int count, bool with_brightest) {
  // Red and blue are the low halves of a pixel's two words: their sum is the words' sum less the high halves'.
  uint32_t words = 0, green = 0, white = 0, top = 0;
  const auto add_up = [&](const Rgbw &pixel) __attribute__((always_inline)) {
    words += red_and_green(pixel);
    words += blue_and_white(pixel);
    green += pixel.g;
    white += pixel.w;
  };
  const Rgbw *const end = light + count;
  // Eight at a time saves most of the cost of the loop itself.
  const Rgbw *next = light;
  for (const Rgbw *const whole_groups = light + (count & 7); next != whole_groups; next++) add_up(*next);
  for (; next != end; next += 8) {
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++) add_up(next[i]);
  }
  const uint32_t color = words - ((green + white) << 16) + green;
  if (with_brightest) {
    for (const Rgbw *pixel = light; pixel != end; pixel++) top += pixels::brightest(*pixel);
  }
  return {color, white, top};
}

CurrentModel CurrentModel::expected(const Settings &settings, const Settings &rated, uint32_t rated_channel_ua) {
  CurrentModel model = model_of(*settings.chip, rated, rated_channel_ua);
  apply_gain(model, settings);
  model.idle_ua *= settings.skip + settings.pixels;
  return model;
}

CurrentModel CurrentModel::worst(const Settings &settings, const Settings &rated, uint32_t rated_channel_ua) {
  CurrentModel model = model_of(*settings.chip, rated, rated_channel_ua);
  if (settings.framing != Framing::UNCONFIRMED) apply_gain(model, settings);
  if (settings.chip != rated.chip) {
    const CurrentModel other = model_of(*rated.chip, rated, rated_channel_ua);
    model = {std::max(model.channel_ua, other.channel_ua), std::max(model.white_ua, other.white_ua),
             model.in_series && other.in_series, std::max(model.idle_ua, other.idle_ua)};
  }
  const std::string_view order = color_order(settings), rated_order = color_order(rated);
  if (order.find('W') != rated_order.find('W')) {
    // If the YAML is right, a byte meant for one channel lands on another, even on another pixel.
    model.white_ua = model.channel_ua = std::max(model.channel_ua, model.white_ua);
    model.in_series = false;
  }
  if (!settings.chip->gain_ua.empty() && settings.framing == Framing::UNCONFIRMED)
    model.stray_ua = model.channel_ua / 2;
  // Pixels that are no longer driven may still be there.
  model.idle_ua *= static_cast<uint32_t>(std::max(settings.skip + settings.pixels, rated.skip + rated.pixels));
  return model;
}

uint64_t CurrentModel::draw_ua(const ChannelSums &sums, uint32_t peak) const {
  const uint64_t total = in_series ? uint64_t{sums.brightest} * std::max(channel_ua, white_ua)
                                   : uint64_t{sums.color} * channel_ua + uint64_t{sums.white} * white_ua;
  return (total + peak - 1) / peak;
}

uint64_t CurrentModel::step_ua(int pixels, int channels) const {
  const uint64_t pixel_ua =
      in_series ? std::max(channel_ua, white_ua) : 3 * channel_ua + (channels == 4 ? white_ua : 0);
  return pixel_ua * static_cast<uint64_t>(pixels) / 255 + 1;
}

void Limiter::update(uint64_t draw_ua, uint64_t rounding_ua, bool in_series, bool hold, Micros now) {
  draw_ua_ = draw_ua;
  rounding_ua_ = draw_ua ? rounding_ua : 0;
  // Strict packing carries rounding errors to the next pixel. That bounds each channel's sum, but not the sum of each
  // pixel's brightest channel.
  strict_rounding_ua_ = in_series ? rounding_ua_ : 0;
  if (!hold || draw_ua >= held_ua_) held_ua_ = draw_ua;
  if (draw_ua >= held_ua_ - held_ua_ / 32) peak_at_ = now;
  if (now - peak_at_ > HOLD_US) {
    held_ua_ -= (held_ua_ - draw_ua) * static_cast<uint64_t>(std::min(now - updated_at_, RELEASE_US)) / RELEASE_US;
  }
  updated_at_ = now;
}

FrameLimit Limiter::frame_limit(uint64_t allowed_ua) const {
  if (held_ua_ == 0 || held_ua_ + rounding_ua_ <= allowed_ua) return {};
  if (allowed_ua <= strict_rounding_ua_) return {0, true};
  return {static_cast<uint32_t>(std::min<uint64_t>(UNITY, (allowed_ua - strict_rounding_ua_) * UNITY / held_ua_)),
          true};
}

uint64_t Limiter::bound_ua(FrameLimit frame_limit) const {
  if (frame_limit.scale == 0) return 0;
  return (draw_ua_ * frame_limit.scale + UNITY - 1) / UNITY + (frame_limit.strict ? strict_rounding_ua_ : rounding_ua_);
}

}  // namespace pixels
