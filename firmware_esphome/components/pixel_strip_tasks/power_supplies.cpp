#include "power_supplies.h"

namespace esphome::pixel_strip {

using pixels::Controller;
using pixels::Micros;

void PowerSupplies::update(SharedController &shared_controller) {
  // Data into an unpowered strip can harm its first pixel: frames start after the supply, and stop before it.
  for (Supply &supply : supplies_) {
    const bool wanted = shared_controller.use([&](Controller &controller, Micros) {
      const bool wants = controller.engine().wants_power(supply.strip);
      if (supply.on && !wants) controller.engine().set_powered(supply.strip, false);
      return wants;
    });
    if (wanted == supply.on) continue;
    supply.on = wanted;
    supply.set(wanted);
    if (!wanted) continue;
    shared_controller.change(
        [&](Controller &controller, Micros) { controller.engine().set_powered(supply.strip, true); });
  }
}

}  // namespace esphome::pixel_strip
