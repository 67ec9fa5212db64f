#include "../rig/programs.h"
#include "allocations.h"
#include "pixel_strip_model/setting_fields.h"

using namespace rig;

namespace {

constexpr size_t MOST_BYTES = 7 * 1024, LARGEST_BLOCK = 4096;

std::string repeated(std::string_view part, size_t bytes) {
  std::string text;
  while (text.size() + part.size() <= bytes) text += part;
  return text;
}

/// Adds `part` until the request is as long as one may be.
std::string filled(const std::string &start, std::string_view part, const std::string &end = "") {
  return start + repeated(part, pixels::MAX_REQUEST_BYTES - start.size() - end.size()) + end;
}

/// With as many fields as a request may have.
std::string crowded(std::string request) {
  while (std::ranges::count(request, ' ') < 64) request += " x=";
  return request;
}

std::string long_id(int index) { return std::string(30, 'z') + str(10 + index); }
std::string long_name(int index) { return repeated("%D0%AF", 6 * 31) + str(10 + index); }

/// One long RGBW strip with 32 zones in its YAML, all with the longest ids and names.
struct FullBoard {
  FullBoard() {
    for (int i = 0; i < 32; i++) {
      const char *const id = texts.emplace_back(long_id(i)).c_str();
      const char *const name = texts.emplace_back(*pixels::unescape(long_name(i))).c_str();
      zones.push_back({id, name, static_cast<uint16_t>(i), static_cast<uint16_t>(1000 + i)});
    }
    pixels::StripConfig config = strip("a", WHITE, 2048);
    config.zones = zones;
    board.emplace(config);
    board->send("save_palette key=" + long_id(0) + " label=" + long_name(0) + " colors=" + repeated("123456,", 7 * 15) +
                "ffffff");
    board->send("set light=a on=1 effect=rainbow palette=" + long_id(0));
    for (int i = 0; i < 32; i++) board->send("save_preset light=a name=" + long_name(i));
    for (int i = 0; i < 32; i++) board->send("set light=" + long_id(i) + " on=1 preset=" + long_name(i));
  }

  /// Returns the head of the reply.
  Fields ask(const std::string &request) {
    REQUIRE(request.size() <= pixels::MAX_REQUEST_BYTES);
    std::string reply;
    const Footprint took = footprint_of([&] { reply = board->ask(request); });
    INFO(request.substr(0, 120), " -> ", reply.substr(0, 120));
    CHECK(took.peak_bytes <= MOST_BYTES);
    CHECK(took.largest_block <= LARGEST_BLOCK);
    return parse(pixels::split(reply, '\n')[0]);
  }
  void accept(const std::string &request) {
    Fields head = ask(request);
    CHECK_MESSAGE(head[""] == "ok", request.substr(0, 120), " -> ", head["message"]);
  }

  std::deque<std::string> texts;
  std::vector<pixels::ZoneConfig> zones;
  std::optional<Rig> board;
};

}  // namespace

TEST_CASE("the longest replies take little memory") {
  FullBoard full;
  int pages = 0;
  for (Fields head{{"epoch", "0"}, {"rev", "0"}}; head["more"] != "0"; pages++) {
    head = full.ask(crowded("sync epoch=" + head["epoch"] + " since=" + head["rev"]));
  }
  CHECK(pages > 8);

  std::string six;
  for (int i = 0; i < 6; i++) pixels::append_item(six, long_id(i));
  full.accept(crowded("picture lights=" + six));
  full.accept(crowded("sample effect=rainbow pixels=900"));
  full.accept(crowded("sample effect=rainbow pixels=1 frames=900"));
  full.accept(crowded("painting light=a"));
  full.accept(crowded("whites light=a kelvins=" + repeated("3000,", 5 * 255) + "3000"));
  full.accept(crowded("set light=a on=0 since=0 id=" + long_id(0)));
}

TEST_CASE("the longest program, with the longest texts, is taken, listed and sampled in little memory") {
  FullBoard full;
  std::vector<std::string> entities(8, "sensor." + std::string(122, 'x'));
  Assembly longest = gauge(entities, std::vector(4, repeated("Я", 64)));
  CHECK(full.ask(draft_request("x", longest))["code"] == "");
  longest.entities[0] += 'x';
  CHECK(full.ask(draft_request("x", longest))["code"] == "bad_program");
  longest.entities = entities;
  while (pixels::ProgramHead::read(longest.bytes()).ram() + 8 <= pixels::machine::MAX_PROGRAM_RAM)
    longest.frame += op(Op::add, {4, 1, 1});

  full.accept(crowded(draft_request("x", longest) + " label=" + long_name(40)));
  full.accept(crowded(draft_request("x", longest)));
  full.accept(crowded("save_effect key=my_" + std::string(29, 'z') + " label=" + long_name(41) +
                      " origin=4294967295 blob=" + put(*full.board, longest.bytes())));
  full.accept(crowded("sample effect=draft_x pixels=15 frames=60"));
  full.ask(filled("live effect=draft_x values=", "1,"));
  full.ask(filled("draft key=draft_x program=", "AAAA"));
  for (Fields head{{"epoch", "0"}, {"rev", "0"}}; head["more"] != "0";)
    head = full.ask(crowded("sync epoch=" + head["epoch"] + " since=" + head["rev"]));
  CHECK(full.board->item("effect", "draft_x")["entities"].size() == 8 * 130 - 1);
}

TEST_CASE("the longest requests are carried out in little memory") {
  FullBoard full;
  const auto painted = [&](int offset) {
    return parse(pixels::split(full.board->ask("painting light=a offset=" + str(offset)), '\n')[1])["pixels"];
  };
  full.accept(filled("paint light=a runs=", "1:////,", "2047%3AAQID"));
  CHECK(painted(2047) == "AQIDAA==");
  full.accept(filled("paint light=a since=0 runs=0:", "BAUG"));
  CHECK(painted(0).starts_with("BAUGAAQFBgAEBQYA"));
  full.accept("paint light=a channels=4 runs=0:" + repeated("%41QIDBAECAwQBAgME", 18 * 400));
  CHECK(painted(1197).starts_with("AQIDBAECAwQBAgMEBAUGAA"));

  full.accept(filled("set light=a on=1 with_off=", "x%2C", long_id(31)));
  CHECK(full.board->item("light", long_id(31))["on"] == "0");
  full.accept(filled("set light=a on=1 keep=", ","));
  full.accept("configure strip=a gamma_percent=100");
  full.accept(filled("configure strip=a reset=", "skip,", "gamma_percent"));
  CHECK(full.board->item("strip", "a")["gamma_percent"] == "280");

  full.accept("remove_zone zone=" + long_id(0));
  full.accept(crowded("reset_zones strip=a since=0"));
  CHECK(full.board->item("zone", long_id(0))["order"] == "1");
  CHECK(full.board->item("zone", long_id(31))["order"] == "32");
  CHECK(full.board->item("light", long_id(5))["preset"] == *pixels::unescape(long_name(5)));
}

TEST_CASE("the longest playlist is saved, played and reported in little memory") {
  FullBoard full;
  full.board->send("remove_preset name=" + long_name(31));
  full.accept("put_preset effect=theater_chase backdrop=123456 reverse=1 name=" + long_name(32) +
              " colors=" + repeated("123456,", 7 * 7) + "ffffff");
  const std::string step = "step duration_ms=86400000 preset=" + long_name(32) + "\n";
  const std::string steps = repeated(step, pixels::MAX_STEPS * step.size());
  pixels::Hasher hasher;
  hasher.add(steps);
  const std::string blob = " blob=" + hasher.blob().name();
  for (size_t at = 0; at < steps.size(); at += 1500) {
    std::string data;
    pixels::append_base64(data,
                          {reinterpret_cast<const uint8_t *>(&steps[at]), std::min<size_t>(1500, steps.size() - at)});
    full.board->send("put offset=" + str(at) + blob + " data=" + data);
  }
  full.accept(crowded("save_playlist shuffle=1 name=" + long_name(33) + blob));

  Fields head = full.ask("set light=a on=1");
  full.accept(crowded("set on=1 beat=4294967295 light=" + long_id(0) + " playlist=" + long_name(33) +
                      " epoch=" + head["epoch"] + " since=" + head["rev"]));
  CHECK(full.board->item("light", long_id(0))["entry"] == *pixels::unescape(long_name(33)));
}

TEST_CASE("a huge value in any field takes little memory") {
  FullBoard full;
  std::string settings = "strip,reset";
  for (const pixels::SettingField &field : pixels::setting_fields()) pixels::append_item(settings, field.key);
  const std::string look = "color,kelvin,effect,palette,colors,speed,intensity,backdrop,reverse";
  const std::pair<std::string, std::string> commands[] = {
      {"sync", "epoch,since,wait_ms"},
      {"set light=a",
       "id,light,on,brightness,brightness_step,step_off,dim,dim_rate,preset,progress,background,effect_step,speed_step,"
       "tuning,keep,transition_ms,rules,restores,run,beat,with_on,with_off," +
           look},
      {"paint light=a", "runs,channels,resume,background,with_on"},
      {"notify light=a", "color,brightness,pattern,priority,flash,duration_ms"},
      {"configure strip=a", settings},
      {"save_zone zone=" + long_id(0), "zone,strip,name,from,to,layout"},
      {"remove_zone", "zone"},
      {"reset_zones", "strip"},
      {"set light=a", "playlist"},
      {"save_preset light=a", "name,with_brightness,with_zones"},
      {"put_preset name=P", "name,brightness,blob,origin," + look},
      {"rename_preset name=P to=Q", "name,to"},
      {"save_playlist name=L blob=1", "name,blob,shuffle,end,transition_ms,was,origin"},
      {"remove_playlist", "name"},
      {"remove_preset", "name"},
      {"save_palette key=k label=L colors=ffffff", "key,label,colors,positions,hard,origin"},
      {"remove_palette", "key"},
      {"check strip=a show=range from=0 to=1", "show,from,to,duration_ms"},
      {"picture lights=a", "lights,pixels"},
      {"sample effect=rainbow", "pixels,frames,start_ms,step_ms," + look},
      {"painting light=a", "offset"},
      {"whites light=a", "kelvins"},
  };
  for (const auto &[command, keys] : commands) {
    const size_t word = std::min(command.find(' '), command.size());
    for (const std::string_view key : pixels::split(keys, ',')) {
      // Of two fields with one key, the first is read.
      const std::string start = command.substr(0, word) + ' ' + std::string(key) + '=';
      const std::string rest = crowded(" " + command.substr(word)).substr(1);
      for (const char *part : {"1", ",", "%D0%AF"})
        CHECK(full.ask(filled(start, part, rest))["message"].find("fields") == std::string::npos);
      full.ask(start + std::string(pixels::MAX_VALUE_BYTES, '1') + rest);
    }
  }
  CHECK(full.ask(filled("set light=a effect=", "x"))["code"] == "too_long");
  CHECK(full.ask(filled("", "x"))["code"] == "unknown_command");
  CHECK(full.ask(filled("sync", " x="))["code"] == "too_long");
}
