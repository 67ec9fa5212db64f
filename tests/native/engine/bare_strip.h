#pragma once

#include "../rig/chips.h"
#include "../rig/wire.h"
#include "pixel_strip_engine/engine.h"

namespace rig {

/// One strip of the engine on a wire, without the model, so that a test can bring its own effects.
class BareStrip {
 public:
  /// Its one zone covers it all. Only `fitted` pixels have RAM.
  BareStrip(const pixels::Chip *chip, int length, pixels::Layout layout = pixels::Layout::PLAIN, int fitted = 0)
      : strip(engine_.add_strip({.rated = {.chip = chip, .pixels = static_cast<uint16_t>(length), .dither = false},
                                 .max_pixels = static_cast<uint16_t>(length),
                                 .fitted_pixels = static_cast<uint16_t>(fitted ? fitted : length)},
                                &wire_, 1)) {
    strip.add_zone();
    strip.place_zone(ZONE, {0, length}, layout);
    after_ms(50);
  }

  void show(pixels::LightTarget target, int fade_ms = 0) {
    target.on = true;
    strip.show(ZONE, target, {now_, now_ + fade_ms * 1000}, {});
  }
  /// The frame of a picture that is made exactly then.
  std::vector<Pixel> after_ms(int ms) {
    strip.touch();
    return unprompted_after_ms(ms);
  }
  /// The same, but the engine decides whether it makes a new picture.
  std::vector<Pixel> unprompted_after_ms(int ms) {
    now_ += ms * 1000;
    const Micros then = now_;
    engine_.render(0, now_);
    // The wire catches up in no time.
    for (now_ = pixels::NEVER - 1; wire_.finish();) {
    }
    now_ = then;
    const pixels::Chip &chip = *strip.settings().chip;
    return wire_.frames.back().pixels(chip.color_order, chip.bits);
  }
  std::vector<Pixel> shown(const pixels::LightTarget &target) {
    show(target);
    return after_ms(0);
  }
  void switch_off(int fade_ms) { strip.show(ZONE, {}, {now_, now_ + fade_ms * 1000}, {}); }
  pixels::Engine &engine() { return engine_; }

  static constexpr size_t ZONE = 1;

 private:
  Micros now_ = 0;
  Wire wire_{now_};
  pixels::Engine engine_{0, 2};

 public:
  pixels::Strip &strip;
};

}  // namespace rig
