#pragma once

#include "record_reading.h"

// The stored lines of shapes, and of the texts on them.

namespace pixels {

/// Gives a map the points in its blob. False if they can't be read.
bool read_points(BlobStore &blobs, ShapeData &map);

/// Those that differ from the YAML's.
void write_shapes(LineWriter &lines, const Board &board);
LineOutcome load_shape(LoadContext &load, Request &line);
LineOutcome load_text(LoadContext &load, Request &line, LightRef light);

}  // namespace pixels
