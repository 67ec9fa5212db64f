#include "small_board.h"

#include <utility>

#include "inline_blobs.h"
#include "pixel_strip_model/board.h"
#include "pixel_strip_model/encoding.h"
#include "pixel_strip_model/library.h"
#include "pixel_strip_storage/head.h"
#include "pixel_strip_storage/records.h"

namespace fuzz {
namespace {

constexpr uint32_t STRIP_LIMIT_MA = 45, BOARD_LIMIT_MA = 70;
constexpr size_t MAX_REPLY_BYTES = 4095;
constexpr size_t CHIP_COUNT = std::size(rig::CHIPS);
/// By then an unfinished import or upload has been given up, and 0.1.0's records have been erased.
constexpr pixels::Micros SETTLED_US = 301'000'000;
constexpr pixels::ZoneConfig ZONES[] = {{"z", "Zone", 1, 2}};
constexpr pixels::PartConfig ALONG[] = {{"a"}, {"b", true, 3}}, ALIKE[] = {{"z", true}, {"b"}};
constexpr pixels::JoinedConfig JOINED[] = {{"j", "Joined", ALONG, false, 1}, {"k", "Alike", ALIKE, true}};

std::array<pixels::StripConfig, 2> configs_of(uint8_t kind) {
  pixels::StripConfig a = rig::strip("a", &rig::CHIPS[kind % CHIP_COUNT], 4, STRIP_LIMIT_MA);
  a.zones = ZONES;
  a.ddp_port = 4048;
  return {a, rig::strip("b", &rig::CHIPS[kind / CHIP_COUNT % CHIP_COUNT], 2)};
}

/// With room for one more short preset or so.
rig::MemoryFlash filled(rig::MemoryFlash flash) {
  SmallBoard board(0, std::move(flash));
  std::string name;
  for (int i = 0; i < 31; i++) name += "%C3%A9";
  for (int i = 0; board.ask("save_preset light=a name=" + name + std::to_string(i)); i++) {
  }
  require(board.model().presets.size() < board.model().max_presets, "the small flash was not filled");
  board.outcome();
  return board.flash();
}

/// So that a short input can play a playlist and a preset with a body.
rig::MemoryFlash with_library(rig::MemoryFlash flash) {
  SmallBoard board(0, std::move(flash));
  std::vector<std::string> blobs;
  for (const char *line : {
           "put_preset name=P effect=scan colors=ffffff,ff0000 backdrop=0000ff brightness=200",
           "put {part id=a name=A pixels=4 on=1 zones=1 effect=picture;pixels first=0 channels=3 data=////AP8A;"
           "part id=y name=Y pixels=2 on=1 brightness=90 from=2 to=3 layout=plain effect=fire}",
           "put_preset name=Room effect=picture blob=$",
           "put {step preset=P duration_ms=500;step preset=Room duration_ms=500;step effect=fire duration_ms=900}",
           "save_playlist name=L blob=$",
       }) {
    require(board.ask(as_request(line, blobs)), "a part of the library was refused");
  }
  board.outcome();
  return board.flash();
}

/// An export, less its checksum and the lines that `is_left_out`.
template <typename Test>
std::vector<std::string_view> lines_of(std::string_view record, Test is_left_out) {
  std::vector<std::string_view> lines = pixels::split(record, '\n');
  lines.pop_back();
  std::erase_if(lines, is_left_out);
  // In the picture, a new stamp alone is not worth a save.
  for (std::string_view &line : lines) {
    if (line.starts_with("tie ") && line.find(" joined=") != line.npos) line = line.substr(0, line.find(" stamp="));
  }
  // Their order only says which to forget first, and is not worth a save.
  const auto is_tuning = [](std::string_view line) { return line.starts_with("tuning "); };
  std::sort(std::stable_partition(lines.begin(), lines.end(), std::not_fn(is_tuning)), lines.end());
  return lines;
}

/// A playlist starts again from its first step, which sets the lights and may paint.
bool follows_the_step(const pixels::Board &board, std::string_view text) {
  pixels::Request line(text);
  if (line.word() == "piece") {
    const std::optional<pixels::Blob> blob = pixels::Blob::named(line.text("blob").value_or(""));
    return !blob || !pixels::library_uses(board, *blob);
  }
  // As at any step, the tuning of the effects that showed before it is remembered.
  if (line.word() == "tuning" || line.word() == "joined_tuning") {
    const auto shows_it = [effect = line.text("effect")](const pixels::Light &light) {
      return light.state.look.effect != nullptr && effect == light.state.look.effect->key;
    };
    return std::ranges::any_of(board.strips,
                               [&](const auto &strip) { return std::ranges::any_of(strip.lights, shows_it); });
  }
  // Steps aren't saved, so neither is what one with zones has done to the lights of its strip.
  if (line.word() == "earlier" || line.word() == "tie" || line.word() == "playing") {
    const auto is_named = [id = line.text("id")](const pixels::Light &light) { return id == light.id; };
    return std::ranges::any_of(board.strips, [&](const pixels::StripModel &strip) {
      const pixels::Light &own = strip.lights[0];
      return own.playback && (is_named(own) ? line.word() == "earlier" : std::ranges::any_of(strip.lights, is_named));
    });
  }
  return line.word() == "light" || line.word() == "memory" || line.word() == "picture";
}

/// A painting that the board has reported as having no room is gone after a start, and its lights show their colour.
bool follows_a_lost_painting(const pixels::Board &board, std::string_view text) {
  pixels::Request line(text);
  const pixels::ItemList lost(board.storage.unsaved_paintings);
  if (line.word() == "picture") return lost.holds(line.text("strip").value_or(""));
  if (line.word() == "piece") return follows_the_step(board, text);
  const auto is_painted = [id = line.text("id")](const pixels::Light &light) {
    const auto shows_painting = [](const pixels::LightState &state) { return state.look.effect_has(pixels::PAINTED); };
    return id == light.id &&
           (shows_painting(light.state) || (light.memory.earlier && shows_painting(*light.memory.earlier)));
  };
  return std::ranges::any_of(board.strips, [&](const pixels::StripModel &strip) {
    return lost.holds(strip.config->id) && std::ranges::any_of(strip.lights, is_painted);
  });
}

}  // namespace

rig::MemoryFlash flash_of(uint8_t kind) {
  const size_t choice = kind / (CHIP_COUNT * CHIP_COUNT);
  rig::MemoryFlash flash;
  if (choice % 2 == 1) flash.size_bytes = 20 * 1024;
  if (choice == 6 || choice == 8) {
    static const rig::MemoryFlash furnished = with_library(flash);
    return furnished;
  }
  // One in ten, since such a board takes five times as long.
  if (choice != 9) return flash;
  static const rig::MemoryFlash full = filled(flash);
  return full;
}

SmallBoard::SmallBoard(uint8_t kind, rig::MemoryFlash flash, uint32_t seed)
    : kind_(kind),
      flash_(std::move(flash)),
      configs_(configs_of(kind)),
      config_{.version = "1.0",
              .model = "Fuzz",
              .max_current_ma = BOARD_LIMIT_MA,
              .chips = rig::CHIPS,
              .strips = configs_,
              .joined = JOINED},
      strips_{JudgedStrip(configs_[0], digest_), JudgedStrip(configs_[1], digest_)},
      controller_(config_, std::array<pixels::Output *, 2>{&strips_[0], &strips_[1]}, seed, {flash_, nullptr, this}) {
  for (size_t i = 0; i < strips_.size(); i++) {
    strips_[i].settings = &controller_.engine().settings(i);
    strips_[i].other = &strips_[1 - i];
  }
  flash_.on_change = [this] { require(!locked_, "the flash was written under the render lock"); };
  controller_.start(now_);
}

void SmallBoard::release() { require(std::exchange(locked_, false), "the render lock was let go of twice"); }

pixels::Micros SmallBoard::take() {
  require(!std::exchange(locked_, true), "the render lock was taken twice");
  return now_;
}

bool SmallBoard::ask(std::string_view request) {
  // A copy of the exact size, so that the sanitizer sees a read past its end.
  const std::vector<char> exact(request.begin(), request.end());
  const uint32_t revision = controller_.revision();
  const std::string reply = controller_.handle({exact.data(), exact.size()}, now_, false).text;
  require(reply.size() <= MAX_REPLY_BYTES, "a reply is too long");
  if (reply.starts_with("ok ")) {
    digest_.add(reply);
    return true;
  }
  require(reply.starts_with("error code="), "a reply is neither ok nor an error");
  require(controller_.revision() == revision, "a refused request changed an item");
  return false;
}

pixels::DdpFault SmallBoard::receive(std::string_view datagram) {
  const std::vector<uint8_t> exact(datagram.begin(), datagram.end());
  const pixels::ExternalLayer &feed = model().strips[0].engine->stream();
  const std::vector<pixels::Rgbw8> picture = feed.pixels;
  const uint32_t revision = controller_.revision();
  const pixels::DdpFault fault = controller_.receive_ddp(0, exact, now_);
  require(fault == pixels::DdpFault::NONE || (feed.pixels == picture && controller_.revision() == revision),
          "a dropped packet changed the picture or an item");
  return fault;
}

void SmallBoard::pass(pixels::Micros time) {
  now_ += time;
  controller_.tick(now_);
  controller_.save(now_, false);
  require(!model().storage.failing, "a save failed, though the flash works");
  for (size_t i = 0; i < strips_.size(); i++) controller_.engine().render(i, now_);
  // The wires take turns to be first, and to lag, so that the board's limit meets frames in flight in either order.
  for (size_t i = 0; i < (turn_ % 3 == 2 ? 1 : 2); i++) {
    strips_[(turn_ + i) % 2].finish();
    // A frame can't allow for pixels or chips that the board was told of after it was sent.
    const JudgedStrip::Draw a = strips_[0].draw, b = strips_[1].draw;
    const double idle_ma = std::min(a.board_idle_ma, b.board_idle_ma);
    require(a.lit_ma + b.lit_ma + idle_ma <= BOARD_LIMIT_MA, "the strips are over the board's limit");
  }
  turn_++;
}

size_t SmallBoard::outcome() {
  pass();
  pass(200'000);
  pass(SETTLED_US);
  require(controller_.save(now_, true), "the last save failed, though the flash works");
  saved_ = exported();
  digest_.add(saved_);
  return digest_.value;
}

std::string SmallBoard::exported() {
  for (std::string record;;) {
    const std::string reply = controller_.handle("export offset=" + std::to_string(record.size()), now_, false).text;
    require(reply.starts_with("ok "), "an export was refused");
    pixels::Request piece(std::string_view(reply).substr(reply.find('\n') + 1));
    piece.bytes("data", [&](std::string_view bytes) { record += bytes; });
    if (piece.number("size", 0, INT32_MAX) > static_cast<int64_t>(record.size())) continue;
    require(piece.number("crc", 0, UINT32_MAX) == pixels::crc32(record), "an export's checksum is wrong");
    return record;
  }
}

void SmallBoard::check_restart(int retries) {
  // Another seed shows that the lineage is kept. A board that has saved nothing has none to keep.
  SmallBoard next(kind_, flash_, flash_.size_of("head") ? 2 : 1);
  const bool is_tidy = model().storage.damaged || next.flash_.values == flash_.values;
  require(is_tidy || std::ranges::includes(flash_.values, next.flash_.values), "a start wrote to the flash");
  const std::string started = next.exported();
  const bool changes_lights = std::ranges::any_of(model().strips, [](const pixels::StripModel &strip) {
    return strip.settings().power_on != pixels::PowerOn::RESTORE;
  });
  const bool plays = saved_.find("\nplaying ") != std::string::npos;
  const bool lacks_room = !model().storage.unsaved_paintings.empty();
  const auto may_differ = [&](std::string_view line) {
    return (changes_lights && line.starts_with("light ")) || (plays && follows_the_step(model(), line)) ||
           (lacks_room && follows_a_lost_painting(model(), line));
  };
  if (lines_of(started, may_differ) == lines_of(saved_, may_differ))
    return require(is_tidy, "a start found something to tidy up");

  // A start tries held lines again, and some may then find a place or give way to the YAML, with the blobs that only
  // they name. After that it must settle.
  const std::vector<pixels::Blob> parts = pixels::Head::read(flash_).value_or(pixels::Head{}).parts;
  const bool holds_lines =
      parts.size() == pixels::SECTION_COUNT && parts[pixels::UNPLACED].size + parts[pixels::PARTIAL].size != 0;
  if (holds_lines && retries > 0) {
    next.outcome();
    return next.check_restart(retries - 1);
  }
  std::fprintf(stderr, "Saved:\n%s\nStarted:\n%s\n", saved_.c_str(), started.c_str());
  require(false, "a board started with other than what was saved");
}

}  // namespace fuzz
