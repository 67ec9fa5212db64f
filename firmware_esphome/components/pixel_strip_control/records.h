#pragma once

#include "board.h"
#include "request.h"
#include "writer.h"

// What the board keeps: lines as in the protocol, between a `record` line and a checksum. See docs/storage.md.

namespace pixels {

inline constexpr int RECORD_FORMAT = 1;

/// Everything, the lights' state included. `generation` ties later state records to it.
std::string setup_record(const Board &board, uint32_t generation);
/// Only the lights' state, which changes far more often.
std::string state_record(const Board &board, uint32_t generation);

/// Calls `read` with each line that starts with `word`.
template <typename Read>
void each_line(std::string_view record, std::string_view word, Read read) {
  while (!record.empty()) {
    const std::string_view text = record.substr(0, record.find('\n'));
    record.remove_prefix(std::min(record.size(), text.size() + 1));
    if (!text.starts_with(word)) continue;
    Request line(text);
    if (line.word() == word && !line.refused()) read(line);
  }
}

void write_state(Writer &line, const LightState &state, FieldSet fields);
/// What the line lacks, or what this firmware does, stays at its default.
LightState read_state(const Board &board, Request &line);

// memory_records.cpp
void write_memories(std::string &text, const Board &board);
void load_memories(Board &board, std::string_view record);

// picture_records.cpp
void write_pictures(std::string &text, const StripModel &strip);
void load_pictures(Board &board, std::string_view record);

struct RecordHeader {
  int64_t format;
  bool is_setup;
  uint32_t generation;
  uint32_t lineage;
  bool damaged;  ///< Nobody has yet been told that an earlier record was.
};

/// nullopt unless the record is whole.
std::optional<RecordHeader> read_header(std::string_view record);

enum class Precedence : uint8_t {
  EDITED_YAML,  ///< A stored value gives way if the YAML's has been edited since.
  RECORD,
};

/// Puts the board back to the YAML's values, and then applies a whole record of a known format. Lines that don't fit
/// this board are passed over. Call `refresh_all` after it.
void load_setup(Board &board, std::string_view record, Precedence precedence, Micros now);
void load_state(Board &board, std::string_view record);

}  // namespace pixels
