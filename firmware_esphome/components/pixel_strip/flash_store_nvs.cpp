#ifndef USE_HOST

#include <esp_partition.h>
#include <nvs.h>

#include <algorithm>

#include "esphome/core/hal.h"
#include "flash_store.h"

namespace esphome::pixel_strip {

namespace {

/// NVS begins a blob only on a page with room for 400 bytes, so this many entries of every page may be of no use.
constexpr size_t STRANDED_ENTRIES = 13;
/// A blob takes one more entry each time that it runs on to another page: at worst one in 17. `cost` leaves those out.
constexpr size_t SPLIT_ENTRIES = 7;

/// Opened for each use: ESPHome's factory reset shuts NVS down, and the save at the reboot that follows must fail.
class Namespace {
 public:
  Namespace(const std::string &name, nvs_open_mode_t mode) : error(nvs_open(name.c_str(), mode, &handle)) {
    // A save may use hundreds of keys in one turn of the loop, and each write may have to erase a page.
    arch_feed_wdt();
  }
  ~Namespace() {
    if (error == ESP_OK) nvs_close(handle);
  }

  nvs_handle_t handle = 0;
  const esp_err_t error;
};

/// A key with its closing zero. One that is too long is empty, not cut short to another's name.
struct Key {
  explicit Key(std::string_view key) {
    if (key.size() < sizeof text) key.copy(text, key.size());
  }

  char text[NVS_KEY_NAME_MAX_SIZE] = {};
};
static_assert(pixels::Flash::MAX_KEY_BYTES + 1 == NVS_KEY_NAME_MAX_SIZE);

size_t partition_bytes() {
  const esp_partition_t *partition =
      esp_partition_find_first(ESP_PARTITION_TYPE_DATA, ESP_PARTITION_SUBTYPE_DATA_NVS, NVS_DEFAULT_PART_NAME);
  return partition != nullptr ? partition->size : 0;
}

/// Entries that are empty or erased, less the page that NVS keeps for itself and `kept_per_page` of each other one.
size_t free_entries(size_t kept_per_page, size_t page_entries) {
  nvs_stats_t stats;
  if (nvs_get_stats(NVS_DEFAULT_PART_NAME, &stats) != ESP_OK) return 0;
  const size_t kept = (stats.total_entries / page_entries - 1) * kept_per_page;
  return stats.available_entries - std::min(stats.available_entries, kept);
}

}  // namespace

FlashStore::FlashStore(std::string_view) : place_("pixel_strip"), size_bytes_(partition_bytes()) {}

std::optional<size_t> FlashStore::size_of(std::string_view key) {
  const Namespace nvs(place_, NVS_READONLY);
  size_t size = 0;
  const esp_err_t error = nvs.error != ESP_OK ? nvs.error : nvs_get_blob(nvs.handle, Key(key).text, nullptr, &size);
  if (error == ESP_ERR_NVS_NOT_FOUND) return std::nullopt;
  return size;
}

bool FlashStore::read(std::string_view key, std::span<char> out) {
  const Namespace nvs(place_, NVS_READONLY);
  size_t size = out.size();
  return nvs.error == ESP_OK && nvs_get_blob(nvs.handle, Key(key).text, out.data(), &size) == ESP_OK &&
         size == out.size();
}

bool FlashStore::write(std::string_view key, std::string_view bytes) {
  const Key name(key);
  if (*name.text == '\0') return fail(BAD_KEY);
  const Namespace nvs(place_, NVS_READWRITE);
  if (nvs.error != ESP_OK) return fail(esp_err_to_name(nvs.error));
  // NVS must not run out halfway: in tidying up it can erase a part of the old value in place of the new one's.
  if (cost(bytes.size()) > free_entries(STRANDED_ENTRIES, PAGE_ENTRIES) * ENTRY_BYTES) return fail(FULL);
  // It writes the new blob whole, then its index, and only then erases the old one.
  esp_err_t error = nvs_set_blob(nvs.handle, name.text, bytes.data(), bytes.size());
  if (error == ESP_OK) error = nvs_commit(nvs.handle);
  return error == ESP_OK || fail(esp_err_to_name(error));
}

void FlashStore::erase(std::string_view key) {
  const Namespace nvs(place_, NVS_READWRITE);
  if (nvs.error == ESP_OK && nvs_erase_key(nvs.handle, Key(key).text) == ESP_OK) nvs_commit(nvs.handle);
}

void FlashStore::each_key(const std::function<void(std::string_view)> &visit) {
  nvs_iterator_t entry = nullptr;
  esp_err_t error = nvs_entry_find(NVS_DEFAULT_PART_NAME, place_.c_str(), NVS_TYPE_BLOB, &entry);
  for (; error == ESP_OK; error = nvs_entry_next(&entry)) {
    nvs_entry_info_t info;
    if (nvs_entry_info(entry, &info) == ESP_OK) visit(info.key);
  }
  nvs_release_iterator(entry);
}

/// What is kept back, 2.5 KB of the smallest partition, is also the room in which ESPHome and the radio rewrite theirs.
pixels::Flash::Usage FlashStore::usage() {
  return {size_bytes_, free_entries(STRANDED_ENTRIES + SPLIT_ENTRIES, PAGE_ENTRIES) * ENTRY_BYTES};
}

}  // namespace esphome::pixel_strip

#endif
