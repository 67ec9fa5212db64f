// An input is a byte that picks the board, a byte of flags, a byte of detail, and then texts with `|` between them. The
// flags say how the texts reach the board. They are given true checksums and names, or the fuzzer would never get past
// those. In a text, `$` stands for the name of a painting, and `~` for enough letters to run on into the next piece.
// A blob between braces, as in inline_blobs.h, leaves its name there, and is stored or imported with the texts.

#include "pixel_strip_storage/records.h"

#include "inline_blobs.h"
#include "pixel_strip_model/encoding.h"
#include "pixel_strip_storage/head.h"
#include "small_board.h"

namespace {

using fuzz::blob_of;
using fuzz::require;
using fuzz::SmallBoard;
using pixels::Blob;
using Texts = std::vector<std::string>;

constexpr uint8_t WAY = 3, RAW_FIRST = 4, RAW_SECOND = 8;
constexpr std::string_view PAINTING = "\xff\xff\xff\x01\xff\x01";
constexpr size_t FILLER_BYTES = 700, MOST_FILLERS = 4, MOST_TEXTS = 8;
constexpr const char *CHANGED = "a part of an unreadable record was used";

struct Input {
  uint8_t kind, flags, detail;
  Texts texts, blobs;

  std::string sealed(size_t index) const {
    const bool raw = flags & (index == 0 ? RAW_FIRST : RAW_SECOND);
    return texts[index] + (raw ? "" : pixels::end_line(pixels::crc32(texts[index])));
  }
  rig::MemoryFlash blank_flash() const {
    rig::MemoryFlash flash;
    flash.size_bytes = fuzz::flash_of(kind).size_bytes;
    return flash;
  }
};

Texts texts_of(std::string_view data) {
  Texts texts(1);
  size_t fillers = 0;
  for (const char letter : data) {
    if (letter == '|' && texts.size() < MOST_TEXTS) {
      texts.emplace_back();
    } else if (letter == '$') {
      texts.back() += blob_of(PAINTING).name();
    } else if (letter == '~' && fillers++ < MOST_FILLERS) {
      texts.back().append(FILLER_BYTES, 'A');
    } else {
      texts.back() += letter;
    }
  }
  return texts;
}

void finish(SmallBoard &board) {
  board.outcome();
  board.check_restart();
}

/// The board must say that `key` is damaged, and do just what it would do if the value were empty.
void start_damaged(uint8_t kind, rig::MemoryFlash flash, const std::string &key) {
  SmallBoard board(kind, flash);
  flash.values[key].clear();
  SmallBoard twin(kind, flash);
  for (SmallBoard *each : {&board, &twin}) {
    require(each->model().storage.damaged, "an unreadable record was not reported");
    each->ask("dismiss");
  }
  require(board.outcome() == twin.outcome(), CHANGED);
  board.check_restart();
}

/// The texts are 0.1.0's set-up record and state record.
void migrate(const Input &input) {
  rig::MemoryFlash flash = fuzz::flash_of(input.kind);
  flash.values["setup"] = input.sealed(0);
  if (input.texts.size() > 1) flash.values["state"] = input.sealed(1);
  for (const std::string key : {"setup", "state"}) {
    if (!flash.size_of(key)) continue;
    const std::optional<pixels::RecordHeader> header = pixels::check_record(flash.values[key]);
    if (!header || header->format != 1 || header->kind != key) return start_damaged(input.kind, flash, key);
  }
  SmallBoard board(input.kind, flash);
  require(board.flash().values.at("setup") == flash.values["setup"], "0.1.0's record didn't stay for a rollback");
  finish(board);
}

bool import_in_pieces(SmallBoard &board, std::string_view record, size_t piece_bytes) {
  for (size_t at = 0; at < record.size(); at += piece_bytes) {
    const std::string_view piece = record.substr(at, piece_bytes);
    const std::string start = "import offset=" + std::to_string(at) + " size=" + std::to_string(record.size());
    if (!board.ask(start + " data=" + pixels::to_base64(pixels::bytes_of(std::span(piece))))) return false;
  }
  return !record.empty();
}

/// The first text is a record of either format, and the detail is the size of its pieces.
void import(const Input &given) {
  Input input = given;
  for (const std::string_view blob : input.blobs) {
    input.texts[0] += "\npiece blob=" + blob_of(blob).name() + " index=0 data=";
    input.texts[0] += pixels::to_base64(pixels::bytes_of(std::span(blob)));
  }
  const std::string record = input.sealed(0);
  SmallBoard board(input.kind), twin(input.kind);
  const bool taken = import_in_pieces(board, record, std::max<size_t>(1 + input.detail, record.size() / 16));
  if (taken) require(import_in_pieces(twin, record, 5000), "an import was taken only in small pieces");
  require(board.exported() == twin.exported(),
          taken ? "the size of an import's pieces mattered" : "a refused import changed the board");
  finish(board);
}

/// The texts are the parts that a head names. With RAW_FIRST, the first is the head's own.
rig::MemoryFlash stored(const Input &input) {
  rig::MemoryFlash flash = input.blank_flash();
  pixels::BlobStore blobs(flash);
  const auto store = [&](std::string_view bytes) {
    blobs.write(blob_of(bytes), [&](const pixels::Sink &sink) { return sink(bytes), true; });
    return blob_of(bytes);
  };
  store(PAINTING);
  for (const std::string &blob : input.blobs) store(blob);
  pixels::Head head;
  head.imported = input.flags & RAW_SECOND;
  for (const std::string &text : input.texts) head.parts.push_back(store(text));
  const std::string &own = input.texts[0];
  flash.values["head"] = input.flags & RAW_FIRST ? own + pixels::end_line(pixels::crc32(own)) : head.text();
  return flash;
}

void start(const Input &input) {
  SmallBoard board(input.kind, stored(input));
  // A start writes nothing by itself unless something is out of date.
  board.ask("set light=b brightness=7");
  finish(board);
}

/// The same, but once the board has saved it, the detail picks a key to damage, and how.
void damage(const Input &input) {
  SmallBoard board(input.kind, stored(input));
  board.ask("dismiss");
  board.ask("set light=b brightness=7");
  board.outcome();
  rig::MemoryFlash flash = board.flash();
  const auto chosen = std::next(flash.values.begin(), static_cast<ptrdiff_t>(input.detail / 4 % flash.values.size()));
  const std::string key = chosen->first, hash = key.substr(0, key.find('.'));
  const bool is_in_use = key == "head" || flash.values["head"].find(hash) != std::string::npos ||
                         board.model().storage.paintings.find(hash) != std::string::npos;
  std::string &value = chosen->second;
  const size_t at = input.detail * size_t{37} % value.size();
  if (input.detail % 4 == 0) value[at] ^= 0x10;
  if (input.detail % 4 == 1) value.resize(at);
  if (input.detail % 4 == 2) value += '\xff';
  if (input.detail % 4 == 3 && key != "head") flash.values.erase(chosen);
  if (input.detail % 4 == 3 && key == "head") value.assign(value.size(), '\xff');
  if (is_in_use) return start_damaged(input.kind, flash, key);
  SmallBoard(input.kind, flash).outcome();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size < 3) return 0;
  constexpr void (*WAYS[])(const Input &) = {migrate, import, start, damage};
  Texts blobs;
  const std::string text = fuzz::with_blobs_replaced({reinterpret_cast<const char *>(data) + 3, size - 3}, blobs,
                                                     [](std::string_view blob) { return blob_of(blob).name(); });
  WAYS[data[1] & WAY]({data[0], data[1], data[2], texts_of(text), blobs});
  return 0;
}
