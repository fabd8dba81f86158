export const exportApi = {};
