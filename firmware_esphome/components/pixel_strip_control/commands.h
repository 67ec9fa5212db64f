#pragma once

#include "../pixel_strip_model/board.h"
#include "../pixel_strip_model/joined_lights.h"
#include "../pixel_strip_model/request.h"

// The protocol's commands and questions. Each reads all its fields first, and acts only if none was refused.

namespace pixels {

using Command = void(Board &board, Request &request, Micros now);
using Question = void(Board &board, Request &request, std::string &reply);

// light_commands.cpp
Command set_command, notify_command;
// paint_command.cpp
Command paint_command, paint_canvas_command;
Question painting_question, whites_question;
// setup_commands.cpp
Command configure_command, save_zone_command, remove_zone_command, reset_zones_command, check_command;
// shape_commands.cpp
Command set_shape_command;
// preset_commands.cpp
Command save_preset_command, put_preset_command, rename_preset_command, remove_preset_command;
// palette_commands.cpp
Command save_palette_command, remove_palette_command;
// playlist_commands.cpp
Command save_playlist_command, remove_playlist_command;
// effect_commands.cpp
Command save_effect_command, remove_effect_command, draft_command, live_command;

// backup_commands.cpp
Command import_command, put_command, dismiss_command;
Question export_question, get_question;
/// Refuses a request whose field `blob` names one that hasn't been put.
void require_blob(const Board &board, Request &request, Blob blob);
// picture_questions.cpp
Question picture_question, sample_question;
// clock_question.cpp
Question clock_question;

// memory_question.cpp
Question memory_question;

inline constexpr std::string_view PATTERN_NAMES[] = {"solid", "blink", "pulse", "sweep"};

/// The light that the required field `key` names.
inline std::optional<LightRef> read_light(Board &board, Request &request, std::string_view key = "light") {
  request.require({key});
  const std::optional<LightRef> found = board.find_light(request.text(key).value_or(""));
  return found ? found : request.refuse("not_found", key, "is not one of this board's");
}

/// What the required field `light` names: one light, or a joined light of the YAML.
struct Addressed {
  const JoinedConfig *joined = nullptr;
  std::vector<JoinedPart> parts;
  JoinedPart lead;  ///< The light itself, unless it is joined.
};

inline std::optional<Addressed> read_addressed(Board &board, Request &request) {
  const JoinedConfig *const joined = find_joined(board, request.text("light").value_or(""));
  if (joined == nullptr) {
    const std::optional<LightRef> light = read_light(board, request);
    return light ? std::optional(Addressed{nullptr, {}, {*light, {}}}) : std::nullopt;
  }
  std::vector<JoinedPart> parts = parts_of(board, *joined);
  if (parts.empty()) return request.refuse("not_found", "light", "has no parts left");
  const JoinedPart lead = lead_part(*joined, parts);
  return Addressed{joined, std::move(parts), lead};
}

/// The strip that the required field `strip` names.
inline StripModel *read_strip(Board &board, Request &request) {
  const std::optional<LightRef> found = read_light(board, request, "strip");
  if (found && found->index == 0) return found->strip;
  request.refuse("not_found", "strip", "is a zone, not a strip");
  return nullptr;
}

}  // namespace pixels
