#pragma once

#include <vector>

#include "current.h"
#include "external_layer.h"
#include "light_layer.h"
#include "notification.h"
#include "sender.h"
#include "stable_vector.h"
#include "test_pattern.h"
#include "text_layer.h"

namespace pixels {

/// What can't change about a strip while the board runs.
struct StripHardware {
  Settings rated;  ///< The YAML's settings, which the current limit also budgets for.
  uint32_t rated_channel_ua = 0;
  uint16_t max_pixels = 1;
  /// How many pixels its buffers hold: fewer if RAM is short. Only so many are sent; with 0, the strip has no output.
  uint16_t fitted_pixels = max_pixels;
  uint8_t max_pixel_bytes = 6;
  bool board_limited = false;
  bool switched_supply = false;
  bool has_stream = false;
  bool has_stock_light = false;
};

/// A strip's estimated power and energy, and its count of frames.
struct PowerReading {
  uint32_t power_mw;
  uint64_t energy_uj;
  uint32_t frames;
  bool limiting;
};

/// One strip: its layers, the picture that they make, and when to send it.
class Strip {
 public:
  Strip(const StripHardware &hardware, Output *output, uint32_t seed, LightPools &pools);

  /// `settings` must be valid for this hardware.
  void configure(const Settings &settings, Micros now);
  const Settings &settings() const { return settings_; }
  const StripHardware &hardware() const { return hardware_; }
  const Format &format() const { return format_; }
  const Sender &sender() const { return sender_; }

  /// Light 0 is the strip's own, and its zones follow, bottom first.
  void add_zone();
  void remove_zone(size_t light);
  void place_zone(size_t light, Range range, Layout layout);
  const LightLayer &light(size_t light) const { return lights_[light]; }
  void show(size_t light, const LightTarget &target, TimeSpan span, ShowOptions options);
  // As in Engine.
  void forget(const Effect *effect);
  void redraw(const Effect *effect);
  /// Call `touch` after it.
  void set_canvas_painting(size_t light, const Painting *painting) { lights_[light].canvas_painting = painting; }
  /// Made when it is first asked for. Call `touch` after a change.
  Staging &staging(size_t light);
  /// nullptr for none. Whoever frees a shape takes it out here first. Returns whether that is a change.
  bool set_shape(size_t light, const Shape *Staging::*which, const Shape *shape);
  /// They lie above the zones. Call `touch` after a change.
  StableVector<TextLayer> &texts() { return texts_; }

  /// Call `touch` after writing.
  Painting &painting() { return painting_; }
  const Painting &painting() const { return painting_; }
  /// A pixel of the painting by a light's own index, which is below its `own_length`.
  Rgbw8 painted(size_t light, int index) const { return painting_.at(lights_[light].pixel_of(index)); }
  void set_painted(size_t light, int index, Rgbw8 paint);

  bool notify(const Notification &notification);
  Notifications &notifications() { return notifications_; }
  /// Call `touch` after it.
  void end_flashes(size_t light) { notifications_.end_flashes(lights_[light].range); }
  void show_test_pattern(const TestPattern &test_pattern);
  /// These layers lie above the zones, with the stream on top. Call `touch` after a change.
  ExternalLayer &stock_light() { return stock_light_; }
  ExternalLayer &stream() { return stream_; }
  /// Marks the picture as out of date, so that a new one is made at once.
  void touch() { stale_ = true; }

  bool wants_power() const;
  void set_powered(bool powered, Micros now);

  /// False if no frame can be sent before a transmission ends or the power comes on.
  bool can_send() const { return powered_ && sender_.has_room(); }
  /// Makes a new picture, if one is due.
  void make_picture(Micros now);
  /// Sends a frame, if one is due, that draws at most `allowed_ua` above idle. Returns when to come back.
  Micros send(Micros now, uint64_t allowed_ua);

  const Limiter &limiter() const { return limiter_; }
  uint32_t idle_ua() const { return worst_.idle_ua; }
  /// The current that it may draw even when the picture is black.
  uint32_t reserved_ua() const { return worst_.idle_ua + std::max(worst_.stray_ua, earlier_stray_ua_); }
  /// The strip's own current limit, less `reserved_ua`.
  uint64_t own_limit_ua() const;
  /// While a test pattern shows, the strip may be longer than its settings say. Returns the budget less the idle
  /// current of those further pixels, up to `max_pixels`.
  uint64_t after_unseen_pixels(uint64_t budget_ua) const;

  PowerReading reading(Micros now);
  /// A range as it shows now, scaled to the size of `out`.
  void preview(Range range, std::span<Rgb8> out) const;

 private:
  struct Activity {
    bool changing = false;     ///< The next picture will differ.
    bool animated = false;     ///< An effect or a stream varies the current, so the limiter holds its peak.
    Micros until_next_us = 0;  ///< Above 0, the next picture is due then, together with other boards'.
  };
  Activity compose_layers(Micros now);
  /// Adds the texts that show and have an end, or those that have none. Returns the next free place.
  const Layer **add_texts(const Layer **place, bool timed, Micros now, Activity &activity);
  void draw_test_pattern(Micros now);
  void meter(Micros now, uint64_t draw_ua);

  StripHardware hardware_;
  Settings settings_;
  /// On a strip with a current limit, the bytes that a pixel may really have, if the settings send another number.
  /// Otherwise 0.
  int other_pixel_bytes_ = 0;
  /// The pixels that `picture_` holds: all, or those nearest the board if not all have buffers.
  Range sent_;
  Format format_;
  ColorCorrection correction_;
  CurrentModel expected_, worst_;
  /// That of the settings before, for as long as a frame that was made with them may show.
  uint32_t earlier_stray_ua_ = 0;
  uint32_t frames_at_configure_ = 0;
  uint32_t seed_;

  Painting painting_;
  LightPools &pools_;
  StableVector<LightLayer> lights_;
  ExternalLayer stock_light_, stream_;
  StableVector<TextLayer> texts_;
  Notifications notifications_;
  TestPattern test_pattern_;

  std::vector<Rgbw> picture_;
  Placement placement_;
  Format frame_format_;
  ChannelSums sums_;
  Limiter limiter_;
  Sender sender_;
  FrameLimit frame_limit_;  ///< Of the last frame sent.

  bool powered_;
  bool stale_ = true;
  bool unsent_ = false;
  Micros next_picture_ = NEVER;
  Micros next_refresh_ = 0;
  Micros hold_from_ = 0;
  Micros gain_settled_ = 0;

  uint32_t power_mw_ = 0;
  uint64_t energy_uj_ = 0;
  Micros metered_at_ = 0;
};

}  // namespace pixels
