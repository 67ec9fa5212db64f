#include "test_pattern.h"

namespace pixels {
namespace {

/// The gain tests light only this many pixels, so that a wrong gain can't overload a supply.
constexpr int GAIN_TEST_PIXELS = 8;
/// The channel test lights every twelfth channel: a whole number of pixels, whether they have three channels or four.
constexpr int CHANNEL_PERIOD = 12;
constexpr uint16_t QUARTER = 0x4000;
constexpr uint16_t TOP_BIT = 0x8000;
constexpr Micros GAIN_STEP_US = 500'000;

void light_place(Rgbw &pixel, const Format &format, int place, uint16_t light) {
  uint16_t *const channels[] = {&pixel.r, &pixel.g, &pixel.b, &pixel.w};
  for (size_t i = 0; i < format.channels; i++) {
    if (format.place[i] == place) *channels[i] = light;
  }
}

}  // namespace

Placement TestPattern::paint(const Settings &settings, Micros now, Format &format, std::span<Rgbw> picture) const {
  const int room = static_cast<int>(picture.size());
  const int length = settings.skip + settings.pixels;
  const int few = std::min(GAIN_TEST_PIXELS, std::max(length - 1, 1));
  const Rgbw white{QUARTER, QUARTER, QUARTER, format.channels == 4 ? QUARTER : uint16_t{0}};
  fill(picture.data(), room, {});
  switch (kind) {
    case TestPatternKind::CHANNEL: {
      const int count = std::min(room, std::max(length, CHANNEL_PERIOD));
      for (int i = range.first; i < count * format.channels; i += CHANNEL_PERIOD) {
        light_place(picture[static_cast<size_t>(i / format.channels)], format, i % format.channels, QUARTER);
      }
      return {0, count, count, false};
    }
    case TestPatternKind::MARKER:
      if (range.first < room) picture[static_cast<size_t>(range.first)] = white;
      return {settings.skip, room - settings.skip, room, false};
    case TestPatternKind::HEADER:
      format.framing = Framing::HEADER;
      format.gain = settings.chip->default_gain;
      for (Rgbw &pixel : picture.first(static_cast<size_t>(few))) light_place(pixel, format, 1, TOP_BIT);
      // A chip that expects a longer header needs a spare pixel to finish the last one.
      return {0, few, length + 1, false};
    case TestPatternKind::TRAILER:
      format.framing = Framing::UNCONFIRMED;
      format.gain = (now - time.start) / GAIN_STEP_US % 2 ? 0 : 31;
      fill(picture.data(), few, white);
      return {0, few, length, false};
    default:
      for (int i = range.first; i < std::min(range.end, room); i++) picture[static_cast<size_t>(i)] = white;
      return {settings.skip, settings.pixels, length, settings.reverse};
  }
}

}  // namespace pixels
