#include <CtrlLib/CtrlLib.h>

#define TOPICFILE <MyApp/help.tpp/all.i>
#include <Core/topic_group.h>
#include <MyApp/help.tpp/window.i>

GUI_APP_MAIN
{
    BookWindow().Execute();
}
