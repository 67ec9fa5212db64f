// The board's shared clock, for Python to run on a simulated time.
#include <new>

#include "pixel_strip_engine/shared_clock.h"

using pixels::Micros;
using pixels::SharedClock;

extern "C" {

size_t clock_bytes() { return sizeof(SharedClock); }

void clock_power_on(void *memory) { new (memory) SharedClock(); }

void clock_set(SharedClock *clock, Micros then, Micros shared, int32_t rate_ppb, Micros now) {
  clock->set(then, shared, rate_ppb, now);
}

Micros clock_shown_us(const SharedClock *clock, Micros now) {
  return clock->is_set() ? clock->effect_time(now) + clock->offset() : 0;
}

int32_t clock_rate_ppb(const SharedClock *clock) { return clock->rate_ppb(); }
}
