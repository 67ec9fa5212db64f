#include "controller.h"

#include "../pixel_strip_library/player.h"
#include "../pixel_strip_model/canvas_paintings.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/meter.h"
#include "../pixel_strip_model/own_effects.h"
#include "../pixel_strip_model/shapes.h"
#include "../pixel_strip_model/stream.h"
#include "../pixel_strip_model/texts.h"
#include "../pixel_strip_model/trials.h"
#include "../pixel_strip_storage/setup_store.h"
#include "commands.h"
#include "items.h"

namespace pixels {
namespace {

constexpr int64_t LONGEST_PARK_MS = 10'000;
constexpr size_t REMEMBERED_IDS = 32;

/// One of `command` and `question` is set; neither for `sync`.
struct Entry {
  std::string_view word;
  Command *command = nullptr;
  Question *question = nullptr;
  Exporter::Change change = Exporter::Change::NOTHING;
};

constexpr auto PAINTS = Exporter::Change::PAINTINGS, SETS_UP = Exporter::Change::SETUP;

constexpr Entry ENTRIES[] = {
    {"sync"},
    {"set", set_command},
    {"paint", paint_command, nullptr, PAINTS},
    {"notify", notify_command},
    {"configure", configure_command, nullptr, SETS_UP},
    {"save_zone", save_zone_command, nullptr, SETS_UP},
    {"remove_zone", remove_zone_command, nullptr, SETS_UP},
    {"reset_zones", reset_zones_command, nullptr, SETS_UP},
    {"save_preset", save_preset_command, nullptr, SETS_UP},
    {"remove_preset", remove_preset_command, nullptr, SETS_UP},
    {"save_palette", save_palette_command, nullptr, SETS_UP},
    {"remove_palette", remove_palette_command, nullptr, SETS_UP},
    {"check", check_command},
    {"import", import_command},
    {"dismiss", dismiss_command},
    {"picture", nullptr, picture_question},
    {"sample", nullptr, sample_question},
    {"export", nullptr, export_question},
    {"painting", nullptr, painting_question},
    {"whites", nullptr, whites_question},
    {"put", put_command},
    {"get", nullptr, get_question},
    {"memory", nullptr, memory_question},
    {"put_preset", put_preset_command, nullptr, SETS_UP},
    {"rename_preset", rename_preset_command, nullptr, SETS_UP},
    {"save_playlist", save_playlist_command, nullptr, SETS_UP},
    {"remove_playlist", remove_playlist_command, nullptr, SETS_UP},
    {"clock", nullptr, clock_question},
    {"paint_canvas", paint_canvas_command},
    {"set_shape", set_shape_command, nullptr, SETS_UP},
    {"save_effect", save_effect_command, nullptr, SETS_UP},
    {"remove_effect", remove_effect_command},
    {"draft", draft_command},
    {"live", live_command},
};

const Entry *find_entry(std::string_view word) {
  for (const Entry &entry : ENTRIES) {
    if (entry.word == word) return &entry;
  }
  return nullptr;
}

uint64_t hash_of(std::string_view id) {
  Hasher hasher;
  hasher.add(id);
  return hasher.blob().hash;
}

/// Starts an `ok` reply with the length of the rest, so that a client can tell one that was cut off.
Answer counted(std::string reply) {
  constexpr size_t WORD_BYTES = std::string_view("ok").size();
  reply.insert(WORD_BYTES, " bytes=" + std::to_string(reply.size() - WORD_BYTES));
  return {std::move(reply)};
}

}  // namespace

struct Controller::Parts {
  Parts(const BoardConfig &config, std::span<Output *const> outputs, uint32_t seed, Platform platform)
      : board(config, outputs, seed, platform.heap),
        store(board, platform.flash, platform.lock),
        meters(config.strips.size()) {
    board.store = &store;
    for (const Entry &entry : ENTRIES) append_item(words, entry.word);
    streams.reserve(board.strips.size());
    for (const StripModel &strip : board.strips) streams.emplace_back(strip);
  }

  /// Acts, unless a request of this id already has.
  void run_once(const Entry &entry, Request &request) {
    const std::string id = request.text("id").value_or("");
    if (id.size() > MAX_ID_BYTES)
      request.refuse("too_long", "id", "holds at most " + std::to_string(MAX_ID_BYTES) + " bytes");
    if (request.refused() || (!id.empty() && std::find(ids.begin(), ids.end(), hash_of(id)) != ids.end())) return;
    store.exporter.before(entry.change);
    entry.command(board, request, store.now);
    follow_changes();
    store.saver.notice_changes();
    if (!id.empty() && !request.refused()) ids[next_id++ % REMEMBERED_IDS] = hash_of(id);
  }

  void follow_changes() {
    follow_trials(board);
    if (followed_rev == board.rev()) return;
    if (follow_lights(board)) refresh_all(board, store.now);
    follow_parts(board, store.now);
    followed_rev = board.rev();
  }

  Board board;
  SetupStore store;
  std::vector<Meter> meters;
  std::vector<Stream> streams;
  std::string words;
  std::array<uint64_t, REMEMBERED_IDS> ids{};  ///< Their hashes.
  size_t next_id = 0;
  uint32_t followed_rev = 0;
};

Controller::Controller(const BoardConfig &config, std::span<Output *const> outputs, uint32_t seed, Platform platform)
    : parts_(std::make_unique<Parts>(config, outputs, seed, platform)) {}

Controller::~Controller() = default;

void Controller::start(Micros now) {
  parts_->store.now = now;
  parts_->store.saver.load();
  tick_playlists(parts_->board);
  parts_->follow_changes();
}

Answer Controller::handle(std::string_view text, Micros now, bool may_park) {
  Board &board = parts_->board;
  parts_->store.now = now;
  const bool too_long = text.size() > MAX_REQUEST_BYTES;
  Request request(too_long ? "sync" : text);
  if (too_long)
    request.refuse("too_long", "", "a request holds at most " + std::to_string(MAX_REQUEST_BYTES) + " bytes");
  const Entry *const entry = find_entry(request.word());
  if (entry == nullptr) request.refuse("unknown_command", "", "this board's commands are " + parts_->words);
  const std::optional<int64_t> epoch = request.number("epoch", 0, UINT32_MAX);
  const std::optional<int64_t> since = request.number("since", 0, UINT32_MAX);
  const int64_t wait_ms = request.number("wait_ms", 0, LONGEST_PARK_MS).value_or(0);
  if (request.refused()) return {request.refusal()};

  if (entry->question != nullptr) {
    std::string reply = acknowledgement(board);
    reply.reserve(MAX_REPLY_BYTES);  // Or it would double its way past that.
    entry->question(board, request, reply);
    return request.refused() ? Answer{request.refusal()} : counted(std::move(reply));
  }
  if (entry->command != nullptr) {
    parts_->run_once(*entry, request);
    if (request.refused()) return {request.refusal()};
    if (!since) return counted(acknowledgement(board));
  }
  const uint32_t known = epoch == board.epoch() && since <= board.rev() ? static_cast<uint32_t>(since.value_or(0)) : 0;
  if (entry->command == nullptr && may_park && wait_ms > 0 && known == board.rev()) {
    return {"", static_cast<uint32_t>(wait_ms)};
  }
  request = Request("sync");  // Frees its list of fields, since a page of items is the peak of a request's memory.
  // Writing a page takes longer than a frame, and reads only the model and the strips' settings.
  const Unlocked unlocked(parts_->store.lock, parts_->store.now);
  return counted(changes_since(board, known, parts_->words));
}

DdpFault Controller::receive_ddp(size_t strip, std::span<const uint8_t> datagram, Micros now) {
  return parts_->streams[strip].receive(parts_->board, parts_->board.strips[strip], datagram, now);
}

uint32_t Controller::revision() const { return parts_->board.rev(); }

void Controller::tick(Micros now) {
  Board &board = parts_->board;
  for (size_t i = 0; i < board.strips.size(); i++) {
    parts_->streams[i].tick(board, board.strips[i], now);
    tick_lights(board, board.strips[i], now);
    parts_->meters[i].tick(board, board.strips[i], now);
  }
  parts_->store.now = now;
  tick_drafts(board, now);
  tick_playlists(board);
  parts_->follow_changes();
  tick_texts(board, parts_->store.now);
  tick_canvas_paintings(board, parts_->store.now);
  parts_->store.saver.notice_changes();
  parts_->store.tick();
}

bool Controller::save(Micros now, bool shutting_down) {
  parts_->store.now = now;
  return parts_->store.saver.save(shutting_down);
}

Engine &Controller::engine() { return parts_->board.engine; }

const Board &Controller::board() const { return parts_->board; }

}  // namespace pixels
