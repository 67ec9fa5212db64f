# Builds each fuzz target twice: `guided` with clang's libFuzzer, and `blind` with g++ and replay.cpp, from the
# objects that tests/native has already made. scripts/soak runs them.
include ../native/objects.mk
BUILD := $(ROOT)/.cache/fuzz
TARGETS := requests records ddp
PATTERNS := $(PLAIN_SOURCES)
SOURCES := $(patsubst $(COMPONENTS)/%.cpp,%,$(wildcard $(PATTERNS:%=$(COMPONENTS)/%)))
CCACHE := $(shell command -v ccache)
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS := -std=gnu++20 -g1 -MMD -MP -DUSE_HOST -D_GLIBCXX_ASSERTIONS -I$(COMPONENTS) $(SANITIZERS)
WARNINGS := -Wall -Wextra -Wshadow -Werror
CLANG := $(CCACHE) clang++ $(FLAGS) -O2
# Edges only, to keep an input cheap. The fuzzer is given the firmware's words, and sees strings compared.
COVERAGE := -fsanitize-coverage=inline-8bit-counters,pc-table
NATIVE := $(call component_objects,address,$(PATTERNS))

.PHONY: guided blind native
.SECONDARY:
guided: $(TARGETS:%=$(BUILD)/guided/%)
blind: native
	@$(MAKE) $(TARGETS:%=$(BUILD)/blind/%)
native:
	@$(MAKE) -C ../native $(NATIVE)

$(BUILD)/guided/components/%.o: $(COMPONENTS)/%.cpp
	@mkdir -p $(@D)
	@$(CLANG) $(COVERAGE) -c $< -o $@
$(BUILD)/guided/%.o: %.cpp
	@mkdir -p $(@D)
	@$(CLANG) $(WARNINGS) -c $< -o $@
$(TARGETS:%=$(BUILD)/guided/%): %: %.o $(BUILD)/guided/small_board.o $(SOURCES:%=$(BUILD)/guided/components/%.o)
	@clang++ $(SANITIZERS) -fsanitize=fuzzer $^ -o $@

$(BUILD)/blind/%.o: %.cpp
	@mkdir -p $(@D)
	@$(CCACHE) $(CXX) $(FLAGS) $(WARNINGS) -O0 -c $< -o $@
$(TARGETS:%=$(BUILD)/blind/%): %: %.o $(BUILD)/blind/small_board.o $(BUILD)/blind/replay.o $(NATIVE)
	@$(CXX) $(SANITIZERS) $^ -o $@

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
