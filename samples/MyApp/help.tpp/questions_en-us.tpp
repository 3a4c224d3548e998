topic "Questions";
[*+117b100a50 $$1,0#4D794170700000000000000000000001:Question]
[a83 $$0,0#00000000000000000000000000000000:Default]
[{_}%EN-US 
[s0; [*+184 Questions]&]
[s0; This topic is written by hand, as in TheIDE. The book only reads it, and gives it a row in the tree.&]
[s1;:size: How large should a ring be?&]
[s0; Large enough for the longest burst that can come between two reads. If bytes are lost all the same, see [^topic`:`/`/MyApp`/help`/recipes`_latest`_en`-us^@(22.89.176) Keeping the latest].]]
