import '../operator/commands/dist';
