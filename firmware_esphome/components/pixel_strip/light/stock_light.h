#pragma once

#include <vector>

#include "../../pixel_strip_esphome/pixel_strip.h"
#include "esphome/components/light/addressable_light.h"

namespace esphome::pixel_strip {

/// An ESPHome addressable light whose pixels go to a strip's layer, in place of a pin.
class StockLight final : public light::AddressableLight {
 public:
  StockLight(PixelStrip *parent, size_t strip) : parent_(*parent), strip_(strip) {}

  /// After the strips, and before the light's state.
  float get_setup_priority() const override { return setup_priority::HARDWARE; }
  /// Takes the strip's length and channels as they are now. ESPHome's effects count on their staying the same.
  void setup() override;

  light::LightTraits get_traits() override;
  int32_t size() const override { return static_cast<int32_t>(pixels_.size()); }
  void clear_effect_data() override;
  void write_state(light::LightState *state) override;

 protected:
  light::ESPColorView get_view_internal(int32_t index) const override;

 private:
  struct Pixel {
    pixels::Rgbw8 color{};
    uint8_t effect_data = 0;
  };

  PixelStrip &parent_;
  const size_t strip_;
  bool has_white_ = false;
  bool was_on_ = false;
  mutable std::vector<Pixel> pixels_;
  /// Stands in for any pixel past the end, since a strip can be shortened under a partition or a lambda.
  mutable Pixel out_of_range_;
};

}  // namespace esphome::pixel_strip
