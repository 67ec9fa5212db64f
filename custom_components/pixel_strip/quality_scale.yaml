# A self-assessment. Home Assistant grades only its built-in integrations, and hassfest has not checked this file.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: exempt
    comment: The board pushes its changes.
  brands:
    status: done
    comment: The icons are in brand/, where a custom integration keeps them.
  common-modules:
    status: done
    comment: The base entity is in entity.py. Nothing is polled, so runtime.py stands in for a coordinator.
  config-flow-test-coverage:
    status: done
    comment: scripts/test fails unless the tests run every line of config_flow.py, flows/ and the restore and repair dialogs.
  config-flow: done
  dependency-transparency:
    status: done
    comment: The only dependency is aioesphomeapi, at the version that the ESPHome integration installs.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: The integration has no conditions of its own.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: The integration has no triggers of its own.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup: done
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The manifest names no code owner, since the project has no public address yet.
  log-when-unavailable:
    status: done
    comment: The loss is logged once as a warning, where the rule suggests info, and the return as info.
  parallel-updates: done
  reauthentication-flow: done
  test-coverage:
    status: done
    comment: scripts/test fails unless the tests run more than 95% of the lines of each module, those of client/ included.

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info: done
  discovery: done
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices: done
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices: done

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: Nothing uses HTTP.
  strict-typing: done
