#include "pixel_strip_flash/flash_store.h"

#include <doctest/doctest.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <random>
#include <set>

#include "../rig/memory_flash.h"
#include "../scratch_folder.h"

using esphome::pixel_strip::FlashStore;
using Keys = std::multiset<std::string>;

namespace {

struct InFolder {
  InFolder() { setenv("PIXEL_STRIP_STATE", state.c_str(), 1); }
  ~InFolder() { unsetenv("PIXEL_STRIP_FLASH_KB"); }

  size_t files() const { return std::distance(std::filesystem::directory_iterator(state), {}); }

  ScratchFolder folder;
  std::string state = folder.path + "/not/there/yet";
};

std::optional<std::string> value_of(pixels::Flash &flash, std::string_view key) {
  std::string bytes(flash.size_of(key).value_or(0), '\0');
  return flash.read(key, bytes) ? std::optional(bytes) : std::nullopt;
}

Keys keys_of(pixels::Flash &flash) {
  Keys keys;
  flash.each_key([&](std::string_view key) { keys.emplace(key); });
  return keys;
}

}  // namespace

TEST_CASE_FIXTURE(InFolder, "values of any length come back, and only into a buffer of their length") {
  FlashStore store("desk");
  CHECK_FALSE(store.size_of("head"));
  for (const size_t size : {300, 60'000, 0, 1}) {
    std::string bytes(size, '\0');
    for (size_t i = 0; i < size; i++) bytes[i] = static_cast<char>(i * 7);
    CHECK(store.write("head", bytes));
    FlashStore restarted("desk");
    CHECK(value_of(restarted, "head") == bytes);
  }
  char two[2];
  CHECK_FALSE(store.read("head", two));
  CHECK_FALSE(store.read("head", {}));
  store.erase("head");
  CHECK_FALSE(store.size_of("head"));
  CHECK(files() == 0);
}

TEST_CASE_FIXTURE(InFolder, "the files take and refuse what the tests' flash in RAM does") {
  setenv("PIXEL_STRIP_FLASH_KB", "20", 1);
  std::optional<FlashStore> store("desk");
  rig::MemoryFlash model;
  model.size_bytes = 20 * 1024;
  std::minstd_rand random(1);
  size_t refused = 0;
  for (size_t step = 0; step < 400; step++) {
    const std::string key = "0123456789ab." + std::to_string(10 + random() % 24);
    if (random() % 5 == 0) {
      store->erase(key);
      model.erase(key);
    } else {
      const std::string bytes(random() % 1500, static_cast<char>(step));
      const bool written = store->write(key, bytes);
      REQUIRE(written == model.write(key, bytes));
      if (!written) CHECK(std::string(store->last_failure()) == "the flash is full");
      refused += !written;
    }
    if (step % 50 == 0) store.emplace("desk");
    REQUIRE(value_of(*store, key) == value_of(model, key));
    REQUIRE(store->usage().free_bytes == model.usage().free_bytes);
  }
  CHECK(refused > 20);
  CHECK(keys_of(*store) == keys_of(model));
  CHECK(store->usage().size_bytes == 20 * 1024);
}

TEST_CASE_FIXTURE(InFolder, "0.1.0's records are keys, and drafts and other devices' files are not") {
  std::filesystem::create_directories(state);
  for (const char *name :
       {"desk.pixel_strip.setup", "desk.pixel_strip.state", "desk.pixel_strip.setup.new", "desk.pixel_strip.draft.new",
        "desk.prefs", "desk-2.pixel_strip.head", "my-desk.pixel_strip.head", "desk.pixel_strip.pixel_strip.a"}) {
    std::ofstream(state + "/" + name) << name;
  }
  FlashStore store("desk");
  CHECK(keys_of(store) == Keys{"setup", "state"});
  CHECK(value_of(store, "setup") == "desk.pixel_strip.setup");
  CHECK_FALSE(store.size_of("head"));
  CHECK(store.usage().size_bytes == 448 * 1024);
  CHECK(store.usage().free_bytes == rig::MemoryFlash().usage().free_bytes - 2 * FlashStore::cost(22));
}

TEST_CASE_FIXTURE(InFolder, "a key that NVS or a folder couldn't hold is refused") {
  FlashStore store("desk");
  for (const char *key : {"", "0123456789abcdef", "a/b", "draft.new"}) {
    CHECK_FALSE(store.write(key, "x"));
    CHECK(std::string(store.last_failure()) == "the key is not valid");
  }
}

TEST_CASE_FIXTURE(InFolder, "a value that can't be read differs from none") {
  FlashStore store("desk");
  std::filesystem::create_directories(store.place() + ".head");
  CHECK(store.size_of("head"));
  CHECK_FALSE(value_of(store, "head"));
}

TEST_CASE_FIXTURE(InFolder, "a write that fails names the cause, and leaves the old value") {
  FlashStore store("desk");
  REQUIRE(store.write("head", "old"));
  const size_t free_bytes = store.usage().free_bytes;
  std::filesystem::create_directory(store.place() + ".draft.new");
  CHECK_FALSE(store.write("head", std::string(100, 'x')));
  CHECK(std::string(store.last_failure()) == "Is a directory");
  CHECK(value_of(store, "head") == "old");
  CHECK(store.usage().free_bytes == free_bytes);
}

TEST_CASE_FIXTURE(InFolder, "a kill during a write leaves the old value or the new, and one draft at most") {
  FlashStore store("desk");
  const std::string values[] = {std::string(32'000, 'a'), std::string(32'000, 'b')};
  REQUIRE(store.write("head", values[0]));
  for (size_t round = 1; round <= 20; round++) {
    const pid_t writer = fork();
    REQUIRE(writer >= 0);
    if (writer == 0) {
      alarm(60);
      for (size_t turn = 0;; turn++) store.write("head", values[turn % 2]);
    }
    // Each read beside the running writer sees what a kill at that moment would have left.
    bool whole = true;
    auto seen = value_of(store, "head");
    for (size_t changes = 0; whole && changes < 3;) {
      const auto value = value_of(store, "head");
      whole = value == values[0] || value == values[1];
      changes += value != seen;
      seen = value;
    }
    kill(writer, SIGKILL);
    waitpid(writer, nullptr, 0);
    seen = value_of(store, "head");
    REQUIRE((whole && (seen == values[0] || seen == values[1])));
  }
  CHECK(files() <= 2);
}

TEST_CASE_FIXTURE(InFolder, "a size that no partition has ends the program with a message") {
  for (const char *size : {"20k", "21", "8", "-20", "99999999999999999999999"}) {
    const std::string log = folder.path + "/log";
    std::fflush(nullptr);
    const pid_t board = fork();
    REQUIRE(board >= 0);
    if (board == 0) {
      setenv("PIXEL_STRIP_FLASH_KB", size, 1);
      if (std::freopen(log.c_str(), "w", stderr) != nullptr) FlashStore("desk").usage();
      _exit(0);
    }
    int status = 0;
    waitpid(board, &status, 0);
    CHECK(WEXITSTATUS(status) == EXIT_FAILURE);
    std::string line;
    std::getline(std::ifstream(log), line);
    CHECK(line ==
          "Can't use PIXEL_STRIP_FLASH_KB=" + std::string(size) + ": it must be a multiple of 4 from 12 to 16384");
  }
}

TEST_CASE("the folder is ours, else ESPHome's setting, else ESPHome's default") {
  setenv("PIXEL_STRIP_STATE", "/ours", 1);
  setenv("ESPHOME_PREFDIR", "/theirs", 1);
  setenv("HOME", "/home/someone", 1);
  CHECK(FlashStore("desk").place() == "/ours/desk.pixel_strip");
  setenv("PIXEL_STRIP_STATE", "", 1);
  CHECK(FlashStore("desk").place() == "/theirs/desk.pixel_strip");
  unsetenv("ESPHOME_PREFDIR");
  CHECK(FlashStore("desk").place() == "/home/someone/.esphome/prefs/desk.pixel_strip");
}
