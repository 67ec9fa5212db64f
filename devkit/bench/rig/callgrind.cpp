#include <valgrind/callgrind.h>

#include "machine.h"

void machine::start_count() { CALLGRIND_TOGGLE_COLLECT; }

void machine::end_count() {
  CALLGRIND_TOGGLE_COLLECT;
  CALLGRIND_DUMP_STATS;
}
