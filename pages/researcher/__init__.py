"""The screens behind the password. Each one checks the sign-in itself."""
