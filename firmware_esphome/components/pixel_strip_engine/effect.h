#pragma once

#include "palette.h"

namespace pixels {

/// The most pixels that an effect is asked for in one call.
inline constexpr int CHUNK_PIXELS = 64;

/// How long an effect that plays once takes, by its own clock.
inline constexpr uint32_t ONCE_MS = 600000;

/// A painting that moves goes on by a pixel this often, by its effect's clock.
inline constexpr uint32_t SCROLL_STEP_MS = 125;

/// Where a look has put an effect's sliders, in thousandths.
using SliderValues = std::array<int32_t, MAX_SLIDERS>;
inline constexpr int32_t SLIDER_AT_DEFAULT = INT32_MIN;
inline constexpr SliderValues DEFAULT_SLIDERS = [] {
  SliderValues values{};
  values.fill(SLIDER_AT_DEFAULT);
  return values;
}();

struct Effect;

/// What a program needs beyond the Canvas. It is the same for all the calls that draw one picture of one instance.
struct Occasion {
  const Effect *effect;
  const SliderValues *sliders;  ///< nullptr if all are at their defaults.
  uint32_t laps;                ///< How often `Canvas::time_ms` has wrapped.
  /// Calls with the same number share what is worked out once a frame. With 0, each works it out again.
  uint32_t serial;
};

/// One call's worth of an effect: pixels `first` to `first + count - 1` of a light that is `length` long.
/// An effect keeps no state. A pixel's colour follows from these fields alone, however the light is cut into calls.
struct Canvas {
  Rgb *out;  ///< `out[0]` is pixel `first`. It arrives unset: write all `count`.
  int first;
  int count;
  int length;
  uint32_t time_ms;    ///< Since the effect began, already stretched by the speed. Wraps.
  uint32_t age_ms;     ///< The same, but it stops at its top: for effects that play once.
  uint32_t seed;       ///< Differs from light to light, unless they are in step.
  uint16_t intensity;  ///< 0 to FULL; the default is half.
  Rgb color;           ///< The light's.
  const Gradient &palette;

  // For the progress bar.
  uint16_t progress = 0;
  Rgb background = BLACK;

  bool has_backdrop = false;           ///< The look has one, which is in `background`. Without one, that is black.
  const Occasion *occasion = nullptr;  ///< An effect that is PROGRAMMED needs one.
};

/// One pixel, in the unit of places. Places are finer so that things can move between pixels.
inline constexpr int PIXEL = 256;

/// The place of a pixel's middle in a shape, from the top left.
struct Spot {
  int32_t x, y;
};

/// Where the pixels of a Canvas lie, for an effect in two dimensions. They may come in any order, and leave holes.
struct Plane {
  const Spot *spots;  ///< `spots[0]` is that of `out[0]`.
  /// The size of the picture, in square pixels. Each is at least 1, and every spot lies within them.
  int columns, rows;
  bool upside_down = false;  ///< The look is reversed, so the spots have been mirrored from top to bottom.
};

/// The way in which an effect for a line runs over a shape.
enum class Direction : uint8_t { AUTO, WIRE, ACROSS, UP, OUTWARD, ROUND };

/// How an effect lies on shapes.
struct EffectForms {
  /// The direction that suits it on a matrix, from which those on other shapes follow. WIRE is for an effect whose
  /// pixels each act alone.
  Direction direction = Direction::ACROSS;
  /// Its form in two dimensions, if it has one.
  void (*plane)(const Canvas &, const Plane &) = nullptr;
  /// Its form for a line whose ends meet, if the usual one would show a seam there.
  void (*loop)(const Canvas &) = nullptr;
  /// Its first pixel belongs at the far end of `direction`, as for things that hang from the top.
  bool backwards = false;
};

enum EffectTrait : uint16_t {
  USES_SPEED = 1,
  USES_INTENSITY = 2,
  USES_PALETTE = 4,
  FLASHES = 8,      ///< More than three times a second, at some setting.
  STILL = 16,       ///< Doesn't depend on time, so the wire may rest.
  UNLISTED = 32,    ///< Started by a command of its own, and left out of menus.
  PASSING = 64,     ///< Shown for one occasion: once the light is off, the look from before it is back.
  ENDS_DARK = 128,  ///< Is black from ONCE_MS on, and so switches its light off.
  PAINTED = 256,    ///< The engine shows the painting in its place. Unless it is STILL, the painting scrolls.
  USES_BACKDROP = 512,
  PLAYS_ONCE = 1024,   ///< Comes to rest, so it starts again when its light is switched on. So does a PASSING one.
  PROGRAMMED = 2048,   ///< The user wrote it: it is a ProgramEffect.
  OWN_HUES = 4096,     ///< Makes colours of its own or reads their channels, so it can't be given stand-ins.
  READS_COLOR = 8192,  ///< Shows the light's colour whatever its palette.
};

struct Effect {
  const char *key;
  const char *label;
  const char *group;
  const char *palette;  ///< The key of its own palette, or nullptr to take the light's colour.
  uint16_t traits;
  void (*paint)(const Canvas &);
  EffectForms forms = {};
};

}  // namespace pixels
