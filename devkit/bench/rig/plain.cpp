// This PC, with nothing that counts instructions.
#include <cstdio>
#include <cstring>

#include "machine.h"

size_t machine::read_line(char *out, size_t size) {
  return std::fgets(out, static_cast<int>(size), stdin) != nullptr ? std::strlen(out) : 0;
}

void machine::write(const char *text, size_t size) {
  std::fwrite(text, 1, size, stdout);
  std::fflush(stdout);
}

uint32_t machine::instructions() { return 0; }
