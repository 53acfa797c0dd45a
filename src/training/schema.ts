export const migrations = [
  `CREATE TABLE training_class (id TEXT PRIMARY KEY, passMark INTEGER NOT NULL) STRICT;
   CREATE TABLE training_trainee (
     id TEXT PRIMARY KEY REFERENCES user,
     classId TEXT NOT NULL REFERENCES training_class
   ) STRICT;
   CREATE TABLE training_assignment (
     id INTEGER PRIMARY KEY,
     classId TEXT NOT NULL REFERENCES training_class,
     lesson TEXT NOT NULL,
     UNIQUE (classId, lesson)
   ) STRICT;
   CREATE TABLE training_reset (id TEXT PRIMARY KEY, resets INTEGER NOT NULL) STRICT;
   CREATE TABLE training_message (id INTEGER PRIMARY KEY, userId TEXT NOT NULL, text TEXT NOT NULL) STRICT;
   CREATE INDEX training_message_user ON training_message (userId);

   CREATE TABLE training_attempt (
     id INTEGER PRIMARY KEY,
     uuid TEXT NOT NULL,
     userId TEXT NOT NULL REFERENCES user,
     classId TEXT,
     lesson TEXT,
     title TEXT NOT NULL,
     mode TEXT NOT NULL CHECK (mode IN ('S', 'G', 'T', 'F', 'R')),
     seed INTEGER,
     passMark INTEGER NOT NULL,
     startedAt TEXT NOT NULL,
     lastKeyAt TEXT NOT NULL,
     outcome TEXT CHECK (outcome IN ('PASSED', 'NOT PASSED', 'SHOWN', 'LEFT', 'RESET')),
     screenId TEXT NOT NULL DEFAULT '',
     screen TEXT NOT NULL DEFAULT '',
     keyCount INTEGER NOT NULL DEFAULT 0,
     refusals INTEGER NOT NULL DEFAULT 0,
     refusalsInRow INTEGER NOT NULL DEFAULT 0,
     hints INTEGER NOT NULL DEFAULT 0,
     score INTEGER,
     misses TEXT NOT NULL DEFAULT '[]',
     wrongFields TEXT NOT NULL DEFAULT '[]',
     documents INTEGER
   ) STRICT;
   CREATE INDEX training_attempt_user ON training_attempt (userId);
   CREATE INDEX training_attempt_class ON training_attempt (classId);
   CREATE TABLE training_frame (
     id INTEGER PRIMARY KEY,
     attemptId INTEGER NOT NULL REFERENCES training_attempt,
     screen TEXT NOT NULL,
     key TEXT NOT NULL
   ) STRICT;
   CREATE INDEX training_frame_attempt ON training_frame (attemptId);`,
];
