TOPIC("contents_en-us")
#include "contents_en-us.tppi"
END_TOPIC
TOPIC("gone_en-us")
#include "gone_en-us.tppi"
END_TOPIC
TOPIC("index_en-us")
#include "index_en-us.tppi"
END_TOPIC
TOPIC("kept_en-us")
#include "kept_en-us.tppi"
END_TOPIC
