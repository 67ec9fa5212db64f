# Builds each fuzz target twice: `guided` with clang's libFuzzer, and `blind` with g++ and replay.cpp, from the
# objects that tests/native has already made. scripts/soak runs them.
include ../native/objects.mk
BUILD := $(ROOT)/.cache/fuzz
TARGETS := requests records ddp programs
ON_A_BOARD := $(filter-out programs,$(TARGETS))
PATTERNS := $(PLAIN_SOURCES)
SOURCES := $(patsubst $(COMPONENTS)/%.cpp,%,$(wildcard $(PATTERNS:%=$(COMPONENTS)/%)))
MACHINE := $(filter pixel_strip_machine/% pixel_strip_effects/palettes,$(SOURCES))
CCACHE := $(shell command -v ccache)
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS := -std=gnu++20 -g1 -MMD -MP -DUSE_HOST -D_GLIBCXX_ASSERTIONS -I$(COMPONENTS) $(SANITIZERS)
WARNINGS := -Wall -Wextra -Wshadow -Werror
CLANG := $(CCACHE) clang++ $(FLAGS) -O2
# Edges only, to keep an input cheap. The fuzzer is given the firmware's words, and sees strings compared.
COVERAGE := -fsanitize-coverage=inline-8bit-counters,pc-table
NATIVE := $(call component_objects,address,$(PATTERNS))
NATIVE_MACHINE := $(call component_objects,address,pixel_strip_machine/*.cpp pixel_strip_effects/palettes.cpp)

.PHONY: guided blind native
.SECONDARY:
guided: $(TARGETS:%=$(BUILD)/guided/%)
blind: native
	@$(MAKE) $(TARGETS:%=$(BUILD)/blind/%)
native:
	@$(MAKE) -C ../native $(if $(ON_A_BOARD),$(NATIVE)) $(if $(filter programs,$(TARGETS)),$(NATIVE_MACHINE))

$(BUILD)/guided/components/%.o: $(COMPONENTS)/%.cpp
	@mkdir -p $(@D)
	@$(CLANG) $(COVERAGE) -c $< -o $@
$(BUILD)/guided/%.o: %.cpp
	@mkdir -p $(@D)
	@$(CLANG) $(WARNINGS) -c $< -o $@
$(ON_A_BOARD:%=$(BUILD)/guided/%): $(BUILD)/guided/small_board.o $(SOURCES:%=$(BUILD)/guided/components/%.o)
$(BUILD)/guided/programs: $(MACHINE:%=$(BUILD)/guided/components/%.o)
$(TARGETS:%=$(BUILD)/guided/%): %: %.o
	@clang++ $(SANITIZERS) -fsanitize=fuzzer $^ -o $@

$(BUILD)/blind/%.o: %.cpp
	@mkdir -p $(@D)
	@$(CCACHE) $(CXX) $(FLAGS) $(WARNINGS) -O0 -c $< -o $@
$(ON_A_BOARD:%=$(BUILD)/blind/%): $(BUILD)/blind/small_board.o $(NATIVE)
$(BUILD)/blind/programs: $(NATIVE_MACHINE)
$(TARGETS:%=$(BUILD)/blind/%): %: %.o $(BUILD)/blind/replay.o
	@$(CXX) $(SANITIZERS) $^ -o $@

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
