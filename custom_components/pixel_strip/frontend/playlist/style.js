// The style of the playlists' panel. All that is tapped there is at least 44 px each way.

export const PLAYLIST_STYLE = /* css */ `
  .playlists :is(.action, .field, .chip, .pill) { height: auto; min-height: 44px; touch-action: manipulation; }
  .playlists :is(.action, .chip) { border-radius: 22px; }
  .playlists .action.round { width: 44px; }
  .playlists .field input { height: 44px; }
  .playlists .chips { flex-wrap: nowrap; }
  .playlists .chip { padding: 0 4px; }
  .playlists .list { max-height: 300px; }
  .playlists .entry { gap: 8px; }
  .playing { display: flex; align-items: center; gap: 8px; padding: 6px; border-radius: 28px; background: var(--well); }
  .playing .action { background: var(--card-background-color); }
  .playing .words { flex: 1; text-align: center; }
  .clip-row { display: flex; flex: 1; align-items: center; gap: 10px; min-width: 0; min-height: 48px; padding: 4px 8px; }
  .clip-row { border-radius: var(--radius); text-align: start; outline-offset: -2px; }
  .clip-row:is([aria-selected="true"], [aria-current="true"]) { background: var(--chosen); }
  .clip-row .leds { flex: none; width: 84px; height: 32px; border-radius: 8px; --inset: 5px; }
  .has-shape .clip-row .leds { width: 64px; height: 44px; --inset: 3px; }
  .clip-row .grows { display: grid; flex: 1; }
  .clip-row .hint { padding: 0; }
  .clip-row > .hint { white-space: nowrap; font-variant-numeric: tabular-nums; }
  .clip-row .number { min-width: 2ch; margin-inline: -2px; text-align: center; }
  .clip-row.gone .grows { color: var(--error-color); }
  .entry > .clip-row { min-height: 56px; }
  .steps { position: relative; display: grid; max-height: 264px; overflow-y: auto; scrollbar-width: thin; }
  .steps { grid-auto-rows: max-content; }
  .step-tools { display: flex; flex-wrap: wrap; gap: 8px; }
  .time, .moves { display: flex; gap: 4px; }
  .time { flex: 1 1 168px; min-width: 0; }
  .time select.field { flex: 1; width: 0; padding: 0; color: var(--primary-text-color); cursor: pointer; }
  .time select.field { text-align: center; text-align-last: center; appearance: none; }
  @container (width < 316px) { .moves { flex: 1 1 100%; } .moves > .action { flex: 1; } }
  @container (width < 270px) {
    .clip-row .leds { display: none; }
    .clip-row { gap: 6px; padding: 4px; }
    .steps .clip-row { flex-wrap: wrap; gap: 0 6px; }
    .steps .clip-row > :last-child { flex-basis: 100%; text-align: end; }
    .playlists .chips { flex-wrap: wrap; }
    .playlists .actions > .action { flex-basis: 100%; }
    .playing { flex-wrap: wrap; justify-content: space-between; border-radius: var(--radius); }
    .playing .words { flex-basis: 100%; order: -1; }
  }
  @media (forced-colors: active) { .clip-row:is([aria-selected="true"], [aria-current="true"]) { border: 1px solid; } }
`;
