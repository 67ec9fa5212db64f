#include "stock_light.h"

namespace esphome::pixel_strip {

using pixels::Controller;
using pixels::Micros;

namespace {
/// ESPHome's `partition` light writes pixels while this light is off. The layer stays this long after they go dark,
/// since its effect may be dark for a moment.
constexpr Micros PARTITION_LINGER_US = 2'500'000;
}  // namespace

void StockLight::setup() {
  if (parent_.shared_controller() == nullptr) return;
  parent_.shared_controller()->use([this](Controller &controller, Micros) {
    const pixels::Strip &strip = controller.engine().strip(strip_);
    has_white_ = strip.format().channels == 4;
    // At least one pixel, even where RAM is short: some of ESPHome's effects divide by the length.
    pixels_.resize(std::clamp<size_t>(strip.hardware().fitted_pixels, 1, strip.settings().pixels));
  });
}

light::LightTraits StockLight::get_traits() {
  light::LightTraits traits;
  if (has_white_) {
    traits.set_supported_color_modes({light::ColorMode::RGB_WHITE, light::ColorMode::WHITE});
  } else {
    traits.set_supported_color_modes({light::ColorMode::RGB});
  }
  return traits;
}

void StockLight::clear_effect_data() {
  for (Pixel &pixel : pixels_) pixel.effect_data = 0;
}

light::ESPColorView StockLight::get_view_internal(int32_t index) const {
  Pixel &pixel = index >= 0 && index < size() ? pixels_[static_cast<size_t>(index)] : out_of_range_;
  pixels::Rgbw8 &color = pixel.color;
  return {&color.r, &color.g, &color.b, has_white_ ? &color.w : nullptr, &pixel.effect_data, &correction_};
}

void StockLight::write_state(light::LightState *state) {
  if (parent_.shared_controller() == nullptr) return;
  const bool on = state->current_values.is_on() || state->remote_values.is_on();
  const Micros linger_us = std::exchange(was_on_, on) ? 0 : PARTITION_LINGER_US;
  parent_.shared_controller()->change([&](Controller &controller, Micros now) {
    pixels::Strip &strip = controller.engine().strip(strip_);
    pixels::ExternalLayer &layer = strip.stock_light();
    layer.has_white = has_white_;
    bool lit = on;
    for (size_t i = 0; i < std::min(pixels_.size(), layer.pixels.size()); i++) {
      layer.pixels[i] = pixels_[i].color;
      lit |= pixels_[i].color != pixels::Rgbw8{};
    }
    // ESPHome makes its own fades, so the layer is at full or not there.
    const Micros leaves = now + linger_us;
    const pixels::TimeSpan fade_out{leaves, leaves + Micros{strip.settings().transition_ms} * 1000};
    layer.show(lit ? pixels::FULL : 0, lit ? pixels::TimeSpan{now, now} : fade_out);
    strip.touch();
  });
}

}  // namespace esphome::pixel_strip
