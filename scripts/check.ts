import '../operator/commands/check';
