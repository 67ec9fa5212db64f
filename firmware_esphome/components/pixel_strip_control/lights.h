#pragma once

#include "board.h"
#include "request.h"

// How a strip and its zones switch and dim together, and how their state reaches the engine and the clients.

namespace pixels {

/// What a command asks of a light.
struct LightChange {
  std::optional<bool> on;
  std::optional<uint8_t> brightness;
  LightState wanted;          ///< All but its `on` and `brightness` is taken.
  bool names_color = false;   ///< The command gave a colour.
  bool names_effect = false;  ///< It gave an effect or a preset, as a scene always does.
  bool zones_only = false;    ///< That effect was `zones`.
  std::optional<uint32_t> transition_ms;
};

/// Reads what every command that changes a light takes.
LightChange read_change(Request &request);
/// Switches a light on with its painted pixels.
void show_picture(Board &board, LightRef target, LightChange change, Micros now);
/// Call at least ten times a second.
void tick_lights(Board &board, StripModel &strip, Micros now);
void change_light(Board &board, LightRef target, const LightChange &change, Micros now);

/// Brings the engine and the reported states in line with the model, after any change to it.
void refresh_strip(Board &board, StripModel &strip, Span span);
/// The same after a stream has started or ended.
void refresh_stream(Board &board, StripModel &strip, Span span);
/// The same for all strips, each with its default transition.
void refresh_all(Board &board, Micros now);
/// Does what the strip's `power_on` setting says.
void apply_power_on(StripModel &strip);

Span transition(const StripModel &strip, std::optional<uint32_t> transition_ms, Micros now);
/// A style's colour as this strip mixes it.
Rgbw8 color_on(const StripModel &strip, const Style &style);
/// The state of a light that has never been set.
LightState fresh_state(const StripModel &strip);

}  // namespace pixels
