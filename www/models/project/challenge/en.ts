export const words = {
  "challenge.mode": "Mode",
  "challenge.takes": "takes {duration}",
  "challenge.place": "Worker for {skill}",
  "challenge.after": "It comes after: {tasks}.",
  "challenge.after.none": "It waits for no other task.",
  "challenge.release": "It cannot start before {release}.",
  "challenge.deadline": "It must end by {deadline}.",
};
