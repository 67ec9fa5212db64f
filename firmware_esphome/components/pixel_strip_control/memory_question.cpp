#include "../pixel_strip_model/writer.h"
#include "commands.h"

namespace pixels {

void memory_question(Board &board, Request &, std::string &reply) {
  Writer line(reply, "memory");
  if (board.heap != nullptr) {
    const size_t free = board.heap->free_bytes();
    line.add("free", free).add("largest", std::min(free, board.heap->largest_block()));
  }
  line.add("counted", board.config.ram.counted_bytes);
}

}  // namespace pixels
