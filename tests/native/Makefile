# `make -C tests/native [SUITE]` builds and runs the C++ tests. Each folder here is a suite, and its
# suite.mk names the components' sources that it needs and its sanitizer: `address` or `thread`.
include objects.mk
BUILD := $(NATIVE_BUILD)
COMPILE := $(CXX) -std=gnu++20 -Og -g1 -MMD -MP -DUSE_HOST -I$(COMPONENTS) \
	-Wall -Wextra -Wshadow -Wdouble-promotion -Werror
TOGETHER := "$(abspath $(ROOT))/.venv/bin/python" -P $(ROOT)/devkit/unity.py
FLAGS_address := -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
FLAGS_thread := -fsanitize=thread
# For CXX='ccache g++', which otherwise caches nothing that uses a precompiled header.
export CCACHE_SLOPPINESS := pch_defines,time_macros
export CCACHE_DEPEND := 1
export CCACHE_NOHASHDIR := 1
# The sanitizers of older compilers can't cope with the address randomisation of newer kernels.
RUN := $(shell setarch -R true 2>/dev/null && echo setarch -R)

SUITES := $(patsubst %/suite.mk,%,$(wildcard */suite.mk))
.PHONY: all $(SUITES)
all: $(SUITES)

define sanitizer
$(BUILD)/$1/precompiled.h.gch: precompiled.h
	@mkdir -p $$(@D)
	@cp $$< $$(@D)
	@$(COMPILE) $(FLAGS_$1) -x c++-header $$< -o $$@
$(BUILD)/$1/components/%.o: $(COMPONENTS)/%.cpp $(BUILD)/$1/precompiled.h.gch
	@mkdir -p $$(@D)
	@$(COMPILE) $(FLAGS_$1) -include $(BUILD)/$1/precompiled.h -c $$< -o $$@
$(BUILD)/$1/tests/%.o: %.cpp $(BUILD)/$1/precompiled.h.gch
	@mkdir -p $$(@D)
	@$(COMPILE) $(FLAGS_$1) -include $(BUILD)/$1/precompiled.h -c $$< -o $$@
# A folder is newer when a file has been added to it or removed.
$(BUILD)/$1/components/%.unity.o: $(COMPONENTS)/% $(BUILD)/$1/precompiled.h.gch
	@mkdir -p $$(@D)
	@$(TOGETHER) $$@ $$</*.cpp -- $(COMPILE) $(FLAGS_$1) -include $(BUILD)/$1/precompiled.h
$(BUILD)/$1/tests/%.unity.o: %/. $(BUILD)/$1/precompiled.h.gch
	@mkdir -p $$(@D)
	@$(TOGETHER) $$@ $$*/*.cpp -- $(COMPILE) $(FLAGS_$1) -include $(BUILD)/$1/precompiled.h
endef
$(foreach kind,address thread,$(eval $(call sanitizer,$(kind))))

define suite
$(eval include $1/suite.mk)
$(BUILD)/$1.test: $(call objects,.,$(BUILD)/$(SANITIZER)/tests,main.cpp $1/*.cpp) \
	$(call component_objects,$(SANITIZER),$(SOURCES))
	@$(CXX) $(FLAGS_$(SANITIZER)) $$^ -pthread -o $$@
$1: $(BUILD)/$1.test
	@$(RUN) $$< $(ARGS)
endef
$(foreach name,$(SUITES),$(eval $(call suite,$(name))))

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
