#include "effect_fields.h"

#include "blob_field.h"
#include "library.h"

namespace pixels {
namespace {

/// The most that an item takes without its sliders' labels and its entities.
constexpr size_t BARE_EFFECT_ITEM_BYTES = 740;
/// The most that those may take there, so that the item fits a page and a request its RAM.
constexpr size_t MAX_EFFECT_TEXT_BYTES = 1800;
constexpr size_t MAX_ENTITY_ID_BYTES = 255;

bool is_label(std::string_view text) {
  return !text.empty() && text.size() <= MAX_NAME_BYTES && is_plain_text(text) && text.front() != ' ' &&
         text.back() != ' ';
}

/// `domain.object`, with or without `:attribute`.
bool is_entity(std::string_view text) {
  const size_t colon = text.find(':');
  const std::string_view id = text.substr(0, colon);
  const size_t dot = id.find('.');
  if (id.size() > MAX_ENTITY_ID_BYTES || dot == std::string_view::npos) return false;
  if (!is_slug(id.substr(0, dot)) || !is_slug(id.substr(dot + 1))) return false;
  if (colon == std::string_view::npos) return true;
  const std::string_view attribute = text.substr(colon + 1);
  return !attribute.empty() && is_plain_text(attribute) && attribute.find(',') == std::string_view::npos;
}

/// As they are written in its item.
size_t text_bytes(const Program &program) {
  size_t bytes = 0;
  for (size_t i = 0; i < program.head().sliders; i++) bytes += escaped_size(program.slider_label(i));
  for (size_t i = 0; i < program.head().values; i++) bytes += escaped_size(program.entity(i));
  return bytes;
}

std::optional<ProgramFault> check_texts(const Program &program) {
  const auto malformed = [](const char *message) { return ProgramFault{ProgramFault::MALFORMED, message}; };
  for (size_t i = 0; i < program.head().sliders; i++) {
    if (!is_label(program.slider_label(i))) return malformed("has a slider whose label is not a name");
  }
  for (size_t i = 0; i < program.head().values; i++) {
    if (!is_entity(program.entity(i))) return malformed("reads something that is not an entity or its attribute");
  }
  if (text_bytes(program) > MAX_EFFECT_TEXT_BYTES) return malformed("has labels and entities that are too long in all");
  return std::nullopt;
}

std::nullopt_t refuse_program(Request &request, std::string_view field, ProgramFault fault, ProgramFacts facts = {}) {
  if (fault.kind != ProgramFault::TOO_DEAR)
    return request.refuse("bad_program", field, fault.message, {{"newer", fault.kind == ProgramFault::NEWER}});
  return request.refuse("too_dear", field, fault.message,
                        {{"pixel_cost", facts.pixel_cost},
                         {"max_pixel_cost", machine::MAX_PIXEL_COST},
                         {"frame_cost", facts.frame_cost},
                         {"max_frame_cost", machine::MAX_FRAME_COST}});
}

/// Fills `out` with the first bytes.
bool read_first(const ProgramSource &source, std::span<char> out) {
  return source([&](std::string_view bytes) { out = out.subspan(bytes.copy(out.data(), out.size())); }, out.size());
}

}  // namespace

OwnEffectEntry read_effect_entry(Request &request) {
  request.require({"key", "label", "blob"});
  OwnEffectEntry entry{request.slug("key").value_or(""), request.name("label").value_or(""),
                       read_blob(request).value_or(Blob{}), read_origin(request)};
  if (!entry.key.starts_with(OWN_EFFECT_PREFIX))
    request.refuse("invalid", "key", "must start with " + std::string(OWN_EFFECT_PREFIX));
  if (entry.blob.size > MAX_EFFECT_BYTES) {
    request.refuse("too_long", "blob", "holds at most " + std::to_string(MAX_EFFECT_BYTES) + " bytes",
                   {{"max", MAX_EFFECT_BYTES}});
  }
  return entry;
}

std::optional<Program> read_program(const Board &board, const OwnEffectEntry &entry, const ProgramSource &source,
                                    size_t size, Request &request, std::string_view field) {
  char first[sizeof(ProgramHead)] = {};
  if (request.refused() || !read_first(source, first)) return std::nullopt;
  const ProgramHead head = ProgramHead::read({first, std::min(size, sizeof(first))});
  if (const auto fault = head.fault()) return refuse_program(request, field, *fault);
  if (size < head.size()) return refuse_program(request, field, {ProgramFault::MALFORMED, "is cut short"});
  if (const size_t bytes = effect_ram(board, entry, head)) require_ram(board, request, bytes, "the effect");
  if (request.refused()) return std::nullopt;

  Program program(head);
  if (!read_first(source, program.bytes())) return std::nullopt;
  std::optional<ProgramFault> fault = program.check();
  if (!fault) fault = check_texts(program);
  if (fault) return refuse_program(request, field, *fault, program.facts());
  return program;
}

void write_own_effect(Writer &line, const OwnEffect &effect) {
  const Program &program = effect.program();
  line.add("custom", true).add("draft", effect.is_draft()).add("blob", effect.is_draft() ? "" : effect.blob.name());
  line.add("origin", effect.origin);
  line.add("pixel_cost", program.facts().pixel_cost).add("frame_cost", program.facts().frame_cost).add("sliders", "");
  for (size_t i = 0; i < program.head().sliders; i++) {
    const Slider slider = program.slider(i);
    line.extend(i == 0 ? "" : ",").extend(std::to_string(slider.least));
    for (const int32_t number : {slider.most, slider.initial, slider.step})
      line.extend(":").extend(std::to_string(number));
  }
  for (size_t i = 0; i < program.head().sliders; i++) line.add("slider_" + std::to_string(i), program.slider_label(i));
  line.add("entities", "");
  for (size_t i = 0; i < program.head().values; i++) line.extend(i == 0 ? "" : ",").extend(program.entity(i));
}

size_t item_bytes(const OwnEffect &effect) { return BARE_EFFECT_ITEM_BYTES + text_bytes(effect.program()); }

}  // namespace pixels
