// The model's heap and error names.

#include <map>
#include <mutex>
#include <new>
#include <utility>

#include "idf_api.h"

namespace {

struct InternalRam {
  std::mutex mutex;
  std::map<uintptr_t, size_t> sizes;
};

InternalRam &internal_ram() {
  static auto *const ram = new InternalRam;  // Never destroyed: other threads outlive main().
  return *ram;
}

}  // namespace

void *heap_caps_calloc(size_t count, size_t size, uint32_t caps) {
  // With `new`, so that the simulated heap counts the frames.
  void *memory = new (std::nothrow) char[count * size]();
  if (memory != nullptr && (caps & MALLOC_CAP_INTERNAL) != 0) {
    const std::lock_guard lock(internal_ram().mutex);
    internal_ram().sizes[reinterpret_cast<uintptr_t>(memory)] = count * size;
  }
  return memory;
}

void heap_caps_free(void *memory) {
  const std::lock_guard lock(internal_ram().mutex);
  internal_ram().sizes.erase(reinterpret_cast<uintptr_t>(memory));
  delete[] static_cast<char *>(memory);
}

bool esp_ptr_internal(const void *pointer) {
  const auto address = reinterpret_cast<uintptr_t>(pointer);
  const std::lock_guard lock(internal_ram().mutex);
  auto block = internal_ram().sizes.upper_bound(address);
  if (block == internal_ram().sizes.begin()) return false;
  --block;
  return address - block->first < block->second;
}

const char *esp_err_to_name(esp_err_t code) {
  static constexpr std::pair<esp_err_t, const char *> NAMES[] = {
      {ESP_OK, "ESP_OK"},
      {ESP_ERR_NO_MEM, "ESP_ERR_NO_MEM"},
      {ESP_ERR_INVALID_ARG, "ESP_ERR_INVALID_ARG"},
      {ESP_ERR_INVALID_STATE, "ESP_ERR_INVALID_STATE"},
      {ESP_ERR_NOT_FOUND, "ESP_ERR_NOT_FOUND"},
      {ESP_ERR_NOT_SUPPORTED, "ESP_ERR_NOT_SUPPORTED"},
  };
  for (const auto &[known, name] : NAMES) {
    if (known == code) return name;
  }
  return "ERROR";
}
