export const words = {
  "challenge.step": "{item}, step {step} ({machine})",
  "challenge.roster": "Change the roster",
  "challenge.roster.about":
    "A higher skill is quicker. Pick a team-mate, and the two swap machines for this shift. Pick someone from another team, and the two swap teams.",
  "challenge.roster.shift": "Shift",
  "challenge.roster.mate": "{name}: skill {skill}",
  "challenge.roster.other": "{name}: skill {skill}, in team {team}",
};
