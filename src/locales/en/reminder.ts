export const reminderMessages = {
  reminderTitle: 'Security Reminder',
  reminderText: 'Your API key is more than {days} old. Regenerating it limits the harm of a leak.',
  rotateNow: 'Regenerate Now',
  snooze: 'Snooze for {days}',
  reminderClosed: 'Reminder closed.',
} as const;
