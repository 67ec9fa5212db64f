# Where the objects of the C++ tests are. The fuzz targets link them too.
#
# With UNITY=1, which scripts/test sets, each `folder/*.cpp` is one object. That is much quicker from nothing, and
# slower after an edit to one file. The firmware's builds still compile each of its files alone.
ROOT := ../..
COMPONENTS := $(ROOT)/firmware_esphome/components
NATIVE_BUILD := $(ROOT)/.cache/native
# A whole board without ESPHome.
PLAIN_SOURCES := $(foreach part,engine effects machine model storage library control,pixel_strip_$(part)/*.cpp)

whole_folders = $(if $(filter 1,$(UNITY)),$(foreach each,$1,$(if $(findstring /*.cpp,$(each)),$(each))))
# $(call objects,SOURCE_FOLDER,OBJECT_FOLDER,PATTERNS)
objects = $(patsubst %/*.cpp,$2/%.unity.o,$(call whole_folders,$3)) \
	$(patsubst $1/%.cpp,$2/%.o,$(wildcard $(addprefix $1/,$(filter-out $(call whole_folders,$3),$3))))
# $(call component_objects,SANITIZER,PATTERNS)
component_objects = $(call objects,$(COMPONENTS),$(NATIVE_BUILD)/$1/components,$2)
