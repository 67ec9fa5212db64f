// Runs an rv32imc program in Unicorn, and writes its counts of instructions to a file, in callgrind's format.
// It is C++ because a hook in Python would take an hour over the benchmark's billion instructions.
#include <elf.h>
#include <unicorn/unicorn.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iterator>
#include <vector>

#include "calls.h"

namespace {

alignas(4096) uint8_t memory[MEMORY_BYTES];
/// The instructions in the block that starts at each halfword, once it has been seen.
struct Block {
  uint16_t bytes, instructions;
} blocks[MEMORY_BYTES / 2];
uint64_t executed = 0;
FILE *counts;

void count_block(uc_engine *, uint64_t address, uint32_t bytes, void *) {
  Block &block = blocks[address / 2];
  if (block.bytes != bytes) {
    block = {static_cast<uint16_t>(bytes), 0};
    // Only an instruction whose lowest two bits are set has four bytes.
    for (uint64_t at = address; at < address + bytes; at += (memory[at] & 3) == 3 ? 4 : 2) block.instructions++;
  }
  executed += block.instructions;
}

void answer_call(uc_engine *engine, uint32_t cause, void *) {
  constexpr uint32_t ECALL = 8;
  const auto read = [&](int name) {
    uint32_t value = 0;
    uc_reg_read(engine, name, &value);
    return value;
  };
  if (cause != ECALL) {
    std::fprintf(stderr, "exception %u near %#x\n", cause, read(UC_RISCV_REG_PC));
    std::exit(EXIT_FAILURE);
  }
  uint8_t *const data = memory + read(UC_RISCV_REG_A1);
  uint32_t size = read(UC_RISCV_REG_A2);
  switch (static_cast<Call>(read(UC_RISCV_REG_A0))) {
    case Call::READ_LINE:
      size = std::fgets(reinterpret_cast<char *>(data), size, stdin) ? std::strlen(reinterpret_cast<char *>(data)) : 0;
      uc_reg_write(engine, UC_RISCV_REG_A0, &size);
      break;
    case Call::WRITE:
      std::fwrite(data, 1, size, stdout);
      std::fflush(stdout);
      break;
    case Call::START_COUNT:
      executed = 0;
      break;
    case Call::END_COUNT:
      std::fprintf(counts, "summary: %llu\n", static_cast<unsigned long long>(executed));
      break;
    case Call::INSTRUCTIONS:
      size = static_cast<uint32_t>(executed);
      uc_reg_write(engine, UC_RISCV_REG_A0, &size);
      break;
    case Call::EXIT:
      std::exit(static_cast<int>(size));
  }
}

/// Returns the entry point.
uint32_t load(const char *path) {
  std::ifstream file(path, std::ios::binary);
  const std::vector<char> image(std::istreambuf_iterator<char>(file), {});
  const auto *header = reinterpret_cast<const Elf32_Ehdr *>(image.data());
  const auto *segments = reinterpret_cast<const Elf32_Phdr *>(image.data() + header->e_phoff);
  for (const Elf32_Phdr *segment = segments; segment != segments + header->e_phnum; segment++) {
    if (segment->p_type == PT_LOAD)
      std::memcpy(memory + segment->p_paddr, &image[segment->p_offset], segment->p_filesz);
  }
  return header->e_entry;
}

}  // namespace

int main(int, char **arguments) {
  const uint32_t entry = load(arguments[1]);
  counts = std::fopen(arguments[2], "w");
  uc_engine *engine;
  uc_hook hook;
  uc_open(UC_ARCH_RISCV, UC_MODE_RISCV32, &engine);
  uc_mem_map_ptr(engine, 0, CODE_BYTES, UC_PROT_READ | UC_PROT_EXEC, memory);
  uc_mem_map_ptr(engine, CODE_BYTES, MEMORY_BYTES - CODE_BYTES, UC_PROT_READ | UC_PROT_WRITE, memory + CODE_BYTES);
  uc_hook_add(engine, &hook, UC_HOOK_BLOCK, reinterpret_cast<void *>(count_block), nullptr, 1, 0);
  uc_hook_add(engine, &hook, UC_HOOK_INTR, reinterpret_cast<void *>(answer_call), nullptr, 1, 0);
  std::fprintf(stderr, "the program did not exit: %s\n", uc_strerror(uc_emu_start(engine, entry, 0, 0, 0)));
  return EXIT_FAILURE;
}
