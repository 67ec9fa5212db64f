// Requests to the integration that reject with a message in the user's language, for a form to show.

/**
 * @param {Hass} hass
 * @param {CommandError} error
 * @returns {Promise<CommandError>}
 */
export async function translated(hass, error) {
  const { translation_domain: domain, translation_key: key, translation_placeholders: values } = error;
  if (!domain || !key) return error;
  const localize = await hass.loadBackendTranslation("exceptions", domain);
  return { ...error, message: localize(`component.${domain}.exceptions.${key}.message`, values) || error.message };
}

/**
 * @param {Hass} hass
 * @param {string} action
 * @param {object} data
 * @param {object} target
 */
export async function submit(hass, action, data, target) {
  try {
    await hass.callService("pixel_strip", action, data, target, false);
  } catch (error) {
    throw await translated(hass, Object(error));
  }
}

/**
 * @param {Hass} hass
 * @param {string} name
 * @param {object} fields
 * @returns {Promise<unknown>}
 */
export async function command(hass, name, fields) {
  try {
    return await hass.callWS({ type: `pixel_strip/${name}`, ...fields });
  } catch (error) {
    throw await translated(hass, Object(error));
  }
}
