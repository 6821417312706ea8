export default {
  // Relative addresses, so that dist/ works from any folder of any host.
  base: "./",
  worker: { format: "es" },
  server: { watch: { ignored: ["**/target/**"] } },
};
