/// <param nime="turns">How far.</param>
int open(int turns);
