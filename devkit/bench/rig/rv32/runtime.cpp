// The rig's side of the emulator, and the few functions of the C++ library that aren't in its headers.
#include <cstdlib>
#include <memory>
#include <stdexcept>

#include "../machine.h"
#include "calls.h"

namespace {

size_t call(Call what, const void *data = nullptr, size_t size = 0) {
  register size_t a0 asm("a0") = static_cast<size_t>(what);
  register const void *a1 asm("a1") = data;
  register size_t a2 asm("a2") = size;
  asm volatile("ecall" : "+r"(a0) : "r"(a1), "r"(a2) : "memory");
  return a0;
}

}  // namespace

size_t machine::read_line(char *out, size_t size) { return call(Call::READ_LINE, out, size); }
void machine::write(const char *text, size_t size) { call(Call::WRITE, text, size); }
void machine::start_count() { call(Call::START_COUNT); }
void machine::end_count() { call(Call::END_COUNT); }
uint32_t machine::instructions() { return call(Call::INSTRUCTIONS); }

extern "C" {
void *__dso_handle;
void _exit(int status) {
  for (;;) call(Call::EXIT, nullptr, status);
}
void abort() { _exit(EXIT_FAILURE); }
void __cxa_pure_virtual() { abort(); }
}

bool std::_Sp_make_shared_tag::_S_eq(const std::type_info &) noexcept { return false; }

namespace std {
void __throw_bad_alloc() { abort(); }
void __throw_bad_array_new_length() { abort(); }
void __throw_bad_function_call() { abort(); }
void __throw_length_error(const char *) { abort(); }
void __throw_logic_error(const char *) { abort(); }
void __throw_out_of_range_fmt(const char *, ...) { abort(); }
}  // namespace std
