from django.urls import include, path

from teaching.views import accounts, assignments, classes, copies, desk, downloads, images

app_name = "teaching"

of_a_class = [
    path("", classes.detail, name="class"),
    path("code/", classes.open_or_close, name="code"),
    path("settings/", classes.settings, name="settings"),
    path("delete/", classes.delete, name="delete-class"),
    path("marks.csv", downloads.class_marks, name="class-marks"),
    path("students/<int:key>/", classes.student, name="student"),
    path("students/<int:key>/delete/", classes.delete_student, name="delete-student"),
    path("new/", assignments.choose, name="choose"),
    path("new/<int:number>/", assignments.create, name="create"),
]
of_an_assignment = [
    path("", assignments.grid, name="assignment"),
    path("change/", assignments.change, name="change"),
    path("delete/", assignments.delete, name="delete-assignment"),
    path("collect/", assignments.collect, name="collect"),
    path("return/", assignments.give_back, name="return"),
    path("mistakes/", assignments.mistakes, name="mistakes"),
    path("readings/", copies.readings, name="readings"),
    path("copies/<int:student>/", copies.copy, name="copy"),
    path("copies.pdf", downloads.copies, name="copies"),
    path("marks.csv", downloads.marks, name="marks"),
    path("desk/", desk.desk, name="desk"),
    path("desk/save/", desk.save, name="save"),
    path("desk/hint/", desk.hint, name="hint"),
    path("desk/hand-in/", desk.hand_in, name="hand-in"),
    path("desk/credit/", desk.credit, name="credit"),
    path("desk/copy.txt", downloads.own_copy, name="own-copy"),
    path("pages/<int:page>/info.json", images.info, name="image-info"),
    path(
        "pages/<int:page>/<region>/<size>/<rotation>/<quality>.<extension>",
        images.image,
        name="image",
    ),
]
urlpatterns = [
    path("", accounts.index, name="index"),
    path("join/<str:code>/", accounts.join, name="join"),
    path("guide/", accounts.guide, name="guide"),
    path("password/", accounts.password, name="password"),
    path("logout/", accounts.logout, name="logout"),
    path("<int:classroom>/", include(of_a_class)),
    path("assignments/<int:assignment>/", include(of_an_assignment)),
]
