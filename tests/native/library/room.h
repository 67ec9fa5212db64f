#pragma once

#include "../rig/backups.h"
#include "../rig/random_commands.h"
#include "pixel_strip_model/board.h"

namespace rig {

inline constexpr Pixel DARK{0, 0, 0, 0}, RED{255, 0, 0, 0}, GREEN{0, 255, 0, 0}, BLUE{0, 0, 255, 0};

/// A strip `a` of 24 pixels, with the zones `l` and `r` on its first two thirds, and a strip `b` of 48.
struct Room : Rig {
  Room() : Rig({strip("a", FAST, 24), strip("b", FAST, 48)}) {
    send("configure strip=a dither=0");
    send("configure strip=b dither=0");
    send("save_zone zone=l strip=a name=a%20left from=0 to=7");
    send("save_zone zone=r strip=a name=Right from=8 to=15");
  }
  void set(const std::string &light, const std::string &fields) {
    send("set rules=1 tuning=own on=1 light=" + light + " " + fields);
  }
  std::string of(const std::string &light, const std::string &field) { return item("light", light)[field]; }
  std::vector<Pixel> pixels(size_t strip = 0) {
    run_ms(150);
    return wires[strip].frames.back().pixels();
  }
  /// Saves the presets Red, Green and Blue.
  void save_colors() {
    for (const auto &[name, color] : {std::pair{"Red", "ff0000"}, {"Green", "00ff00"}, {"Blue", "0000ff"}}) {
      send(std::string("put_preset name=") + name + " color=" + color);
    }
  }
  /// Each step is `effect=…` or `preset=…`.
  std::string playlist_request(const std::string &fields, const std::vector<std::string> &steps, int ms = 1000) {
    std::string text;
    for (const std::string &step : steps)
      text += (text.empty() ? "step " : "\nstep ") + step + " duration_ms=" + str(ms);
    return "save_playlist blob=" + put(*this, text) + " " + fields;
  }
  /// Red and dim on the left, a painting on the right, and the rest dark.
  void save_evening(const std::string &fields = "with_brightness=1") {
    send("set rules=1 light=a on=0");
    set("l", "effect=off color=ff0000 brightness=100");
    send("paint rules=1 light=r background=0000ff runs=0:AP8A");
    set("r", "brightness=200");
    send("save_preset light=a name=Evening with_zones=1 " + fields);
  }
};

}  // namespace rig
