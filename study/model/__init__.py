"""What a study is: its settings, items, tasks and questions, and their stored form."""
