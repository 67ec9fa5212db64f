#include "commands.h"
#include "writer.h"

namespace pixels {

void memory_question(Board &board, Request &, std::string &reply) {
  Writer line(reply, "memory");
  if (board.heap != nullptr) line.add("free", board.heap->free_bytes()).add("largest", board.heap->largest_block());
  line.add("counted", board.config.ram.counted_bytes);
}

}  // namespace pixels
