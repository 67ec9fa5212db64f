#ifdef USE_HOST

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "flash_store.h"

namespace esphome::pixel_strip {

namespace {

/// What ESPHome and the radio would keep in the same partition.
constexpr size_t OTHERS_BYTES = 3584;
/// Every value is written under this one name first, so a killed process leaves at most one stray file.
constexpr std::string_view DRAFT = "draft.new";

std::filesystem::path state_folder() {
  for (const char *name : {"PIXEL_STRIP_STATE", "ESPHOME_PREFDIR"}) {
    const char *folder = std::getenv(name);
    if (folder != nullptr && *folder != '\0') return folder;
  }
  const char *home = std::getenv("HOME");
  return std::filesystem::path(home != nullptr ? home : ".") / ".esphome" / "prefs";
}

size_t partition_bytes() {
  const char *text = std::getenv("PIXEL_STRIP_FLASH_KB");
  if (text == nullptr || *text == '\0') return pixels::Flash::USUAL_BYTES;
  const char *end = text + std::strlen(text);
  size_t kb = 0;
  if (std::from_chars(text, end, kb).ptr == end && kb % 4 == 0 && kb >= 12 && kb <= 16384) return kb * 1024;
  std::fprintf(stderr, "Can't use PIXEL_STRIP_FLASH_KB=%s: it must be a multiple of 4 from 12 to 16384\n", text);
  std::exit(EXIT_FAILURE);
}

/// Drafts end in `.new`, also 0.1.0's. A name with `pixel_strip.` in it is a file of a device with a longer name.
bool is_key(std::string_view key) {
  return !key.empty() && key.size() <= pixels::Flash::MAX_KEY_BYTES && !key.ends_with(".new") &&
         key.find('/') == key.npos && key.find("pixel_strip.") == key.npos;
}

bool write_all(int file, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written <= 0) return false;
    bytes.remove_prefix(static_cast<size_t>(written));
  }
  return true;
}

}  // namespace

FlashStore::FlashStore(std::string_view device)
    : place_((state_folder() / device).string() + ".pixel_strip"), size_bytes_(partition_bytes()) {
  each_key([this](std::string_view key) { used_bytes_ += cost_of(key); });
}

std::optional<size_t> FlashStore::size_of(std::string_view key) {
  if (!is_key(key)) return std::nullopt;
  struct stat file;
  if (stat(path_of(key).c_str(), &file) == 0) return S_ISREG(file.st_mode) ? file.st_size : 0;
  return errno == ENOENT ? std::nullopt : std::optional<size_t>(0);
}

bool FlashStore::read(std::string_view key, std::span<char> out) {
  if (size_of(key) != out.size()) return false;
  const int file = open(path_of(key).c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return false;
  char extra;
  const bool whole =
      ::read(file, out.data(), out.size()) == static_cast<ssize_t>(out.size()) && ::read(file, &extra, 1) == 0;
  close(file);
  return whole;
}

bool FlashStore::write(std::string_view key, std::string_view bytes) {
  if (!is_key(key)) return fail(BAD_KEY);
  if (cost(bytes.size()) > usage().free_bytes) return fail(FULL);
  std::error_code error;
  std::filesystem::create_directories(std::filesystem::path(place_).parent_path(), error);
  if (error) return fail(std::strerror(error.value()));
  const size_t replaced_bytes = cost_of(key);
  const std::string draft = path_of(DRAFT);
  // On a PC a killed process stands in for a power cut, and a rename survives that. An fsync would only stall the loop
  // on a busy disk.
  const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file < 0) return fail(std::strerror(errno));
  const bool whole = write_all(file, bytes);
  if (close(file) != 0 || !whole || std::rename(draft.c_str(), path_of(key).c_str()) != 0) {
    const int cause = errno;
    unlink(draft.c_str());
    return fail(std::strerror(cause));
  }
  used_bytes_ = used_bytes_ - std::min(used_bytes_, replaced_bytes) + cost(bytes.size());
  return true;
}

void FlashStore::erase(std::string_view key) {
  const size_t bytes = cost_of(key);
  if (bytes != 0 && std::remove(path_of(key).c_str()) == 0) used_bytes_ -= std::min(used_bytes_, bytes);
}

void FlashStore::each_key(const std::function<void(std::string_view)> &visit) {
  const std::filesystem::path start = path_of("");
  const std::string prefix = start.filename();
  DIR *folder = opendir(start.parent_path().c_str());
  if (folder == nullptr) return;
  while (const dirent *entry = readdir(folder)) {
    const std::string_view name = entry->d_name;
    if (name.starts_with(prefix) && is_key(name.substr(prefix.size()))) visit(name.substr(prefix.size()));
  }
  closedir(folder);
}

pixels::Flash::Usage FlashStore::usage() {
  const size_t room = (size_bytes_ / PAGE_BYTES - 1) * PAGE_ENTRIES * ENTRY_BYTES - OTHERS_BYTES;
  return {size_bytes_, room - std::min(room, used_bytes_)};
}

size_t FlashStore::cost_of(std::string_view key) {
  const std::optional<size_t> size = size_of(key);
  return size ? cost(*size) : 0;
}

}  // namespace esphome::pixel_strip

#endif
