export const fitApi = {};
