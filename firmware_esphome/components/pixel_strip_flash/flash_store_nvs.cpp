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

/// NVS can lose both values of a blob that it replaces: after a power cut between the new data and its index, it takes
/// the old data on that page for a duplicate. So a new value goes into the namespace that doesn't hold the old, which
/// is then erased. Where a cut leaves both, the first counts. 0.1.0's records are in the first.
constexpr const char *FIRST = "pixel_strip", *SECOND = "pixel_strip_2";

/// A zero-terminated key. One that is too long becomes empty, since cutting it short could give another key.
struct Key {
  explicit Key(std::string_view key) {
    if (key.size() < sizeof text) key.copy(text, key.size());
  }

  char text[NVS_KEY_NAME_MAX_SIZE] = {};
};
static_assert(pixels::Flash::MAX_KEY_BYTES + 1 == NVS_KEY_NAME_MAX_SIZE);

/// Opened for each use: ESPHome's factory reset shuts NVS down, and the save at the reboot that follows must fail.
class Namespace {
 public:
  Namespace(const char *name, nvs_open_mode_t mode) : error_(nvs_open(name, mode, &handle_)) {
    // A save may use hundreds of keys in one turn of the loop, and each write may have to erase a page.
    arch_feed_wdt();
  }
  Namespace(const Namespace &) = delete;
  ~Namespace() {
    if (error_ == ESP_OK) nvs_close(handle_);
  }

  /// With no `out`, it only finds the size.
  esp_err_t get(const Key &key, char *out, size_t &size) const {
    return error_ != ESP_OK ? error_ : nvs_get_blob(handle_, key.text, out, &size);
  }
  bool has(const Key &key) const {
    size_t size = 0;
    return get(key, nullptr, size) != ESP_ERR_NVS_NOT_FOUND;
  }
  esp_err_t set(const Key &key, std::string_view bytes) const {
    return error_ != ESP_OK ? error_ : commit(nvs_set_blob(handle_, key.text, bytes.data(), bytes.size()));
  }
  esp_err_t erase(const Key &key) const {
    const esp_err_t error = error_ != ESP_OK ? error_ : commit(nvs_erase_key(handle_, key.text));
    return error == ESP_ERR_NVS_NOT_FOUND ? ESP_OK : error;
  }
  esp_err_t error() const { return error_; }

 private:
  esp_err_t commit(esp_err_t error) const { return error != ESP_OK ? error : nvs_commit(handle_); }

  nvs_handle_t handle_ = 0;
  const esp_err_t error_;
};

esp_err_t get(const Key &key, char *out, size_t &size) {
  const Namespace first(FIRST, NVS_READONLY);
  return first.has(key) ? first.get(key, out, size) : Namespace(SECOND, NVS_READONLY).get(key, out, size);
}

template <typename Visit>
void each_key_in(const char *name, const Visit &visit) {
  nvs_iterator_t entry = nullptr;
  esp_err_t error = nvs_entry_find(NVS_DEFAULT_PART_NAME, name, NVS_TYPE_BLOB, &entry);
  for (; error == ESP_OK; error = nvs_entry_next(&entry)) {
    nvs_entry_info_t info;
    if (nvs_entry_info(entry, &info) == ESP_OK) visit(info.key);
  }
  nvs_release_iterator(entry);
}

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

FlashStore::FlashStore(std::string_view) : place_(FIRST), size_bytes_(partition_bytes()) {}

std::optional<size_t> FlashStore::size_of(std::string_view key) {
  size_t size = 0;
  if (get(Key(key), nullptr, size) == ESP_ERR_NVS_NOT_FOUND) return std::nullopt;
  return size;
}

bool FlashStore::read(std::string_view key, std::span<char> out) {
  size_t size = out.size();
  return get(Key(key), out.data(), size) == ESP_OK && size == out.size();
}

bool FlashStore::write(std::string_view key, std::string_view bytes) {
  const Key name(key);
  if (*name.text == '\0') return fail(BAD_KEY);
  const Namespace first(FIRST, NVS_READWRITE), second(SECOND, NVS_READWRITE);
  const bool in_first = first.has(name);
  const Namespace &from = in_first ? first : second, &to = in_first ? second : first;
  esp_err_t error = first.error() != ESP_OK ? first.error() : to.erase(name);
  if (error != ESP_OK) return fail(esp_err_to_name(error));
  // Check for room first: NVS would fail only after erasing pages in search of it.
  if (cost(bytes.size()) > free_entries(STRANDED_ENTRIES, PAGE_ENTRIES) * ENTRY_BYTES) return fail(FULL);
  error = to.set(name, bytes);
  if (error == ESP_OK) error = from.erase(name);
  return error == ESP_OK || fail(esp_err_to_name(error));
}

void FlashStore::erase(std::string_view key) {
  // In this order, a cut doesn't bring back an older value.
  for (const char *name : {SECOND, FIRST}) Namespace(name, NVS_READWRITE).erase(Key(key));
}

void FlashStore::each_key(const std::function<void(std::string_view)> &visit) {
  each_key_in(FIRST, visit);
  const Namespace first(FIRST, NVS_READONLY);
  each_key_in(SECOND, [&](std::string_view key) {
    if (!first.has(Key(key))) visit(key);
  });
}

/// The entries that are not counted as free, 2.5 KB of the smallest partition, also let ESPHome and the radio rewrite
/// their values.
pixels::Flash::Usage FlashStore::usage() {
  return {size_bytes_, free_entries(STRANDED_ENTRIES + SPLIT_ENTRIES, PAGE_ENTRIES) * ENTRY_BYTES};
}

}  // namespace esphome::pixel_strip

#endif
