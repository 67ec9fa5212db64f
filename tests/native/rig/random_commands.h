#pragma once

#include <random>

#include "pixel_strip_effects/catalogue.h"
#include "rig.h"

namespace rig {

/// Commands of every kind, most of them valid, for strips of at least 20 pixels.
class RandomCommands {
 public:
  RandomCommands(uint32_t seed, std::vector<std::string> strips) : random_(seed), strips_(std::move(strips)) {}

  int below(size_t end) { return static_cast<int>(random_() % end); }
  std::string pick(std::vector<std::string> options) { return options[static_cast<size_t>(below(options.size()))]; }

  std::string next() {
    const std::string strip = pick(strips_), zone = strip + "_" + pick({"a", "b", "c"});
    const std::string light = below(3) ? strip : zone;
    const std::string fade = " transition_ms=" + pick({"0", "0", "30", "400"}) +
                             pick({"", " rules=1", " rules=1 tuning=own"}) +
                             pick({"", "", "", " beat=5 at_us=900000", " joined=7 canvas=60 offset=30 backwards=1",
                                   " joined=8 stamp=3 at_us=2000000"});
    const std::string name = pick({"One", "Two%20words", "%C3%A9"});
    switch (below(19)) {
      case 0:
        return "set light=" + light + " on=0" + fade;
      case 1:
      case 2:
        return "set light=" + light + " on=1 brightness=" + pick({"1", "20", "90", "255", "255"}) + fade;
      case 3:
      case 4:
        return "set light=" + light + " on=1 effect=off color=" + color() + fade;
      case 5:
      case 6:
        return "set light=" + light + " on=1 effect=" + key_of(pixels::effects()) + " speed=" + str(below(101)) +
               " intensity=" + str(below(101)) + " palette=" + (below(2) ? key_of(pixels::palettes()) : "mine") + fade;
      case 7:
        return "notify light=" + light + " color=" + color() +
               " pattern=" + pick({"solid", "blink", "pulse", "sweep"}) + " duration_ms=" + str(below(300)) +
               " priority=" + str(below(3));
      case 8:
        return "save_zone zone=" + zone + " strip=" + strip + " name=" + name + " from=" + str(below(10)) +
               " to=" + str(9 + below(11)) + " layout=" + pick({"plain", "reversed", "mirrored"});
      case 9:
        return pick({"remove_zone zone=" + zone, "reset_zones strip=" + strip, "remove_preset name=" + name,
                     "remove_palette key=mine"});
      case 10:
        return "paint light=" + light + " runs=0:////AP8A" + (below(2) ? " background=" + color() : "") + fade;
      case 11:
        return pick({"save_preset light=" + light + " name=" + name, "set light=" + light + " on=1 preset=" + name,
                     "save_palette key=mine label=Mine colors=ffffff," + color(),
                     "set light=" + light + " on=1 kelvin=" + str(1000 + below(7000)),
                     "set light=" + light + " on=1 progress=" + str(below(10001)) + " background=" + color()});
      case 12:
        return "check strip=" + strip + " duration_ms=" + str(1 + below(200)) + " index=" + str(below(4)) +
               " from=0 to=19 show=" + pick({"none", "channel", "marker", "range", "header", "trailer"});
      case 13:
        return "set_shape " + pick({"light=" + light, "light=" + light, "joined=7 canvas=60"}) + " type=" +
               pick({"line", "ring rotation=100", "spiral turns=3", "matrix width=4 height=5",
                     "matrix width=5 height=6", "matrix width=10 height=6 tile_width=5", "steps lengths=7,13",
                     "steps lengths=30,30"});
      case 14:
        return "set light=" + light + " walk=" + pick({"start", "end"}) + " walk_step_ms=20 walk_hold_ms=100" + fade;
      case 15:
        return "set light=" + light + " " +
               pick({"text=1", "text=" + name + " text_over=effect", "text=", "text=Hello text_ms=200", "effect=text",
                     "direction=round", "direction=outward", "direction=up reverse=1"}) +
               fade;
      default:
        return "configure strip=" + strip + " " +
               pick({"chip=" + std::string(key_of(std::span(CHIPS))), "pixels=" + str(1 + below(90)),
                     "skip=" + str(below(3)), "reverse=" + str(below(2)), "dither=" + str(below(2)),
                     "color_order=" + pick({"auto", "BGR", "WRGB", "GRBW"}), "gamma_percent=" + str(100 + below(301)),
                     "red_percent=" + str(1 + below(100)), "max_current_ma=" + str(below(3000)),
                     "gain=" + str(below(32)), "reset=all", "reset=chip,pixels"});
    }
  }

 private:
  std::string color() { return pick({"ffffffff", "ffffff", "ff8000", "0000ff", "00000080", "102030"}); }
  template <typename Items>
  const char *key_of(Items items) {
    return items[static_cast<size_t>(below(items.size()))].key;
  }

  std::mt19937 random_;
  std::vector<std::string> strips_;
};

}  // namespace rig
